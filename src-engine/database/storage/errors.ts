import { messageOf } from '../../common/result';

const BUSY = 5;
const READ_ONLY = 8;
const IO_ERROR = 10;
const CORRUPT = 11;
const FULL = 13;
const CANNOT_OPEN = 14;
const NOT_A_DATABASE = 26;

/** Something in the file is not as it was written. */
export class Damaged extends Error {}

/** Only the indexes are damaged. */
export class IndexDamaged extends Damaged {}

function codeOf(error: unknown): number | undefined {
  const code = (error as { errcode?: number } | undefined)?.errcode;
  return code === undefined ? undefined : code & 0xff;
}

export function isBusy(error: unknown): boolean {
  return codeOf(error) === BUSY;
}

export function isDamage(error: unknown): boolean {
  return error instanceof Damaged || codeOf(error) === CORRUPT || codeOf(error) === NOT_A_DATABASE;
}

const CAUSES: Readonly<Record<number, string | undefined>> = {
  [BUSY]: 'another program is writing to it',
  [READ_ONLY]: 'it is read-only',
  [IO_ERROR]: 'the disk failed, or has no room for it',
  [FULL]: 'the disk is full',
  [CANNOT_OPEN]: 'it, or a file beside it, cannot be opened',
};

/** Puts SQLite's errors, and damage, in plain words. Others stay as they are. */
export function explained(error: unknown, name: string, verb: string): unknown {
  const code = codeOf(error);
  let cause = code === undefined ? undefined : (CAUSES[code] ?? messageOf(error));
  if (error instanceof IndexDamaged || error instanceof WebAssembly.RuntimeError)
    cause = 'its indexes are damaged; rebuild them';
  else if (isDamage(error)) cause = `it is damaged (${messageOf(error)})`;
  return cause ? new Error(`cannot ${verb} ${name}: ${cause}`, { cause: error }) : error;
}
