import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { formatByExtension } from '../../records/formats';
import { isSameFile } from '../../storage/atomic-write';
import { cannotWrite } from '../../storage/file-errors';
import { renamePatiently } from '../../storage/rename';
import { isOpenHere } from '../file';
import { DATABASE_EXTENSION } from '../queries';
import { Connection, loadSqlite } from '../storage/connection';
import { explained } from '../storage/errors';
import type { Task, Work } from '../task';

const PAGES_AT_ONCE = 4096;

/**
 * Copies a consistent snapshot of a database, on another thread. A plain file copy could miss the
 * write-ahead log.
 */
export async function backUp(
  from: string,
  to: string,
  task: Task,
  { onProgress }: Work,
): Promise<void> {
  if (await isSameFile(from, to))
    throw new Error(`${to} is the database itself; choose another name`);
  if (formatByExtension(to))
    throw new Error(
      `${to} is a name for a file of games; end it in .${DATABASE_EXTENSION}, or export them`,
    );
  // SQLite would replay a leftover write-ahead log into the new file.
  if (isOpenHere(to) || existsSync(`${to}-wal`))
    throw cannotWrite(to, new Error('it is a database that is in use'));
  const temporary = resolve(
    join(dirname(to), `.${basename(to).slice(0, 60)}.${randomBytes(4).toString('hex')}.tmp`),
  );
  const source = await Connection.open(from, 'read');
  try {
    if (!existsSync(dirname(temporary))) throw Object.assign(new Error(), { code: 'ENOENT' });
    // Without a transaction of its own, the copy would start again after each commit by another.
    source.exec('BEGIN; SELECT revision FROM state');
    await loadSqlite().backup(source.sqlite, temporary, {
      rate: PAGES_AT_ONCE,
      progress: ({ totalPages, remainingPages }) => onProgress?.(1 - remainingPages / totalPages),
    });
    task.throwIfCancelled();
    await renamePatiently(temporary, to);
  } catch (error) {
    await Promise.all(
      ['', '-journal', '-wal', '-shm'].map((end) => rm(temporary + end, { force: true })),
    );
    const plain = explained(error, to, 'write');
    throw plain !== error || task.isCancelled ? plain : cannotWrite(to, error);
  } finally {
    source.close();
  }
}
