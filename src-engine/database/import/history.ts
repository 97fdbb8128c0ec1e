// The record of imports, by which one is resumed, listed or undone.
import { removeGames } from '../edits';
import type { ImportProblem, PastImport } from '../queries';
import { asUint32 } from '../storage/bytes';
import type { Connection } from '../storage/connection';
import { IndexDamaged } from '../storage/errors';
import type { Store } from '../storage/store';
import type { Task } from '../task';

/** Undoing takes so many chunks in a transaction, to let queries in between. */
const UNDONE_CHUNKS = 256;

export interface ImportState {
  readonly id: number;
  /** The source's games that have been dealt with. */
  readonly read: number;
}

export interface ImportStep {
  readonly read: number;
  readonly added: number;
  readonly duplicates: number;
  readonly problems: readonly ImportProblem[];
  readonly isLast?: boolean;
}

/** The same job again goes on from where it stopped. */
export interface ImportJob extends Pick<PastImport, 'file' | 'options'> {
  readonly stamp?: string;
}

export function findUnfinished(
  connection: Connection,
  { file, stamp, options }: ImportJob,
): ImportState | undefined {
  const sql =
    'SELECT id, read FROM imports WHERE file = ? AND stamp = ? AND options = ? AND NOT is_finished';
  return connection.get<ImportState>(sql, file, stamp ?? null, JSON.stringify(options));
}

export function beginImport(
  connection: Connection,
  { file, stamp, options }: ImportJob,
): ImportState {
  const sql = 'INSERT INTO imports (file, stamp, options, started_at) VALUES (?, ?, ?, ?)';
  const now = new Date().toISOString();
  return { id: connection.run(sql, file, stamp ?? null, JSON.stringify(options), now), read: 0 };
}

/** Throws if the import is no longer as this run left it. */
export function noteStep(
  connection: Connection,
  state: ImportState,
  step: ImportStep,
): ImportState {
  const { id } = state;
  const sql = 'SELECT count(*) FROM imports WHERE id = ? AND read = ? AND NOT is_finished';
  if (connection.number(sql, id, state.read) === 0)
    throw new Error('this import has been undone, or another program is running it too');
  const read = state.read + step.read;
  connection.run(
    `UPDATE imports SET read = ?, added = added + ?, duplicates = duplicates + ?,
      problems = problems + ?, is_finished = ? WHERE id = ?`,
    read,
    step.added,
    step.duplicates,
    step.problems.length,
    Number(step.isLast ?? false),
    id,
  );
  for (const problem of step.problems)
    connection.run('INSERT INTO problems VALUES (?, ?)', id, JSON.stringify(problem));
  return { id, read };
}

export function listImports(connection: Connection): PastImport[] {
  const sql = `SELECT id, file, options, started_at AS startedAt, added, duplicates,
    problems AS problemCount, is_finished AS isFinished FROM imports ORDER BY id`;
  return connection.all<Omit<PastImport, 'options'> & { options: string }>(sql).map((row) => ({
    ...row,
    options: JSON.parse(row.options) as PastImport['options'],
    isFinished: Boolean(row.isFinished),
  }));
}

export function listProblems(
  connection: Connection,
  id: number,
  start: number,
  count: number,
): ImportProblem[] {
  const sql = 'SELECT problem FROM problems WHERE import = ? ORDER BY rowid LIMIT ? OFFSET ?';
  const rows = connection.all<{ problem: string }>(sql, id, count, start);
  return rows.map(({ problem }) => JSON.parse(problem) as ImportProblem);
}

/** Returns the number of games removed. If it is cut short, it can be run again. */
export async function undoImport(store: Store, id: number, task: Task): Promise<number> {
  const { connection } = store;
  let removed = 0;
  for (let isDone = false; !isDone; await task.pause()) {
    isDone = await store.write(
      (transaction) => () => {
        if (connection.number('SELECT count(*) FROM imports WHERE id = ?', id) === 0)
          throw new Error(`${store.name} has no import ${id}`);
        const sql = 'SELECT ids FROM chunks WHERE import = ? LIMIT ?';
        const rows = connection.all<{ ids: Uint8Array }>(sql, id, UNDONE_CHUNKS);
        const ids = rows.flatMap((row) => [...asUint32(row.ids)].filter(Boolean));
        const before = transaction.before();
        if (!ids.every((game) => before.find(game))) throw new IndexDamaged('a game has no slot');
        removeGames(transaction, before, ids);
        removed += ids.length;
        // With games gone, it can no longer go on from where it stopped.
        connection.run('UPDATE imports SET stamp = NULL, read = -1 WHERE id = ?', id);
        if (rows.length === UNDONE_CHUNKS) return false;
        connection.run('DELETE FROM problems WHERE import = ?', id);
        connection.run('DELETE FROM imports WHERE id = ?', id);
        return true;
      },
      task,
    );
  }
  return removed;
}
