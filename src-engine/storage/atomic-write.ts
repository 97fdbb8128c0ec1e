import { randomBytes } from 'node:crypto';
import { constants } from 'node:fs';
import { access, open, readdir, readlink, realpath, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { errorCode } from './file-errors';
import { renamePatiently } from './rename';

/** Follows links, also to a file that does not exist yet. */
async function finalTarget(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? path : finalTarget(resolve(dirname(path), link));
  }
}

export async function isSameFile(a: string, b: string): Promise<boolean> {
  const [first, second] = await Promise.all([a, b].map((path) => realpath(path).catch(() => path)));
  return first === second;
}

const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/** A save that was killed leaves its temporary file behind. */
async function removeAbandoned(folder: string, prefix: string): Promise<void> {
  for (const name of await readdir(folder)) {
    if (!name.startsWith(prefix) || !/^[\da-f]{8}\.tmp$/.test(name.slice(prefix.length))) continue;
    if (Date.now() - (await stat(join(folder, name))).mtimeMs > ABANDONED_AFTER_MS)
      await rm(join(folder, name));
  }
}

async function flushFolder(path: string): Promise<void> {
  // Windows and some file systems cannot flush a folder, and the rename has been done either way.
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => undefined);
  await folder?.close();
}

export interface WriteChecks {
  /** Called with the temporary file's path, once that is complete. */
  onWritten?(temporary: string): Promise<void>;
  /** The last chance to throw, and so to leave the old file. */
  beforeReplacing?(): Promise<void>;
}

/**
 * Replaces a file all at once, keeping its permissions and any links to it. The libraries for this
 * take the whole content in memory, which a large database does not allow.
 */
export async function writeAtomically(
  path: string,
  chunks: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  { onWritten, beforeReplacing }: WriteChecks = {},
): Promise<void> {
  const target = await finalTarget(path);
  const existing = await stat(target).catch(() => undefined);
  // A device such as /dev/null must not be replaced by a file.
  if (existing && !existing.isFile()) throw new Error('it is not an ordinary file');
  // A rename would get past a file's own write protection.
  if (existing) await access(target, constants.W_OK);
  const prefix = `.${basename(target).slice(0, 60)}.`;
  const temporary = join(dirname(target), `${prefix}${randomBytes(4).toString('hex')}.tmp`);
  const file = await open(temporary, 'wx', existing?.mode);
  try {
    try {
      for await (const chunk of chunks) await file.writeFile(chunk);
      if (existing) {
        // Only a privileged user may give a file away, and some disks have no modes.
        await file.chown(existing.uid, existing.gid).catch(() => undefined);
        await file.chmod(existing.mode).catch(() => undefined);
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await onWritten?.(temporary);
    await renamePatiently(temporary, target, beforeReplacing);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  await flushFolder(dirname(target));
  await removeAbandoned(dirname(target), prefix).catch(() => undefined);
}
