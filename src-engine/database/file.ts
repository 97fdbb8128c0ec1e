// Tells a database from other files by its first bytes, without SQLite, and so without touching it.
import { closeSync, openSync, readSync, statSync } from 'node:fs';

/** Of the tables that hold the games themselves. A later release must read every earlier one. */
export const FORMAT_VERSION = 1;
/** "Kibz" */
export const APPLICATION_ID = 0x4b69627a;

const SQLITE_MARK = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const VERSION_AT = 60;
const APPLICATION_AT = 68;

/** Closing any descriptor of a file drops all of a process's locks on it, so these are not read. */
const openFiles: string[] = [];

function identityOf(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev} ${ino}`;
}

/** Returns a function to call once the file is closed. */
export function noteOpen(path: string): () => void {
  const identity = identityOf(path);
  openFiles.push(identity);
  return () => void openFiles.splice(openFiles.indexOf(identity), 1);
}

export function isOpenHere(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false }) ? openFiles.includes(identityOf(path)) : false;
}

function headerOf(path: string): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  const file = openSync(path, 'r');
  try {
    return header.subarray(0, readSync(file, header));
  } finally {
    closeSync(file);
  }
}

function isSqlite(header: Buffer): boolean {
  return header.toString('latin1').startsWith(SQLITE_MARK);
}

function isOurs(header: Buffer): boolean {
  const isWhole = header.length === HEADER_BYTES;
  return isWhole && isSqlite(header) && header.readUInt32BE(APPLICATION_AT) === APPLICATION_ID;
}

export function isDatabase(path: string): boolean {
  try {
    return statSync(path).isFile() && (isOpenHere(path) || isOurs(headerOf(path)));
  } catch {
    return false;
  }
}

export function refuseNewer(version: number): void {
  if (version <= FORMAT_VERSION) return;
  throw new Error(
    `it was made by a newer Kibitzer (its format is ${version}, and this one reads up to ${FORMAT_VERSION})`,
  );
}

/** Throws the cause, unless the file is a database that this release reads. */
export function checkHeader(path: string): void {
  if (isOpenHere(path)) return;
  const header = headerOf(path);
  if (isOurs(header)) return refuseNewer(header.readUInt32BE(VERSION_AT));
  if (!isSqlite(header)) throw new Error('it is not a Kibitzer database');
  throw new Error(
    header.length < HEADER_BYTES
      ? 'it is damaged: it is cut short'
      : "it is another program's SQLite file, not a Kibitzer database",
  );
}
