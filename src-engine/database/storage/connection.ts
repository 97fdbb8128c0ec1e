// SQLite itself: opening or making a file, and running statements. Values are only ever parameters.
import { accessSync, constants, existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { DatabaseSyncInstance, StatementSyncInstance } from '@photostructure/sqlite';
import { cannotOpen } from '../../storage/file-errors';
import { APPLICATION_ID, checkHeader, FORMAT_VERSION, noteOpen, refuseNewer } from '../file';
import type { Task } from '../task';
import { explained, isBusy } from './errors';
import { INDEX_TABLES, INDEX_VERSION, LASTING_TABLES } from './tables';

/** A reader waits only while another process recovers or closes the file. */
const READER_WAITS_MS = 10_000;
const WRITER_WAITS_MS = 30_000;
const RETRY_MS = 10;
const KEPT_LOG_BYTES = 64 * 2 ** 20;

type Value = number | string | Uint8Array | null;

type Sqlite = typeof import('@photostructure/sqlite');

/** Not by `import()`, which older Electrons cannot follow into a packed app's archive. */
export const loadSqlite = (): Sqlite =>
  createRequire(import.meta.url)('@photostructure/sqlite') as Sqlite;

function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Throws if the file is not a database that can be used. Returns whether it has yet to be created. */
function isNew(path: string, mayCreate: boolean): boolean {
  const found = statSync(path, { throwIfNoEntry: !mayCreate });
  if (!found) accessSync(dirname(path), constants.W_OK);
  else if (!found.isFile())
    throw new Error(`it is ${found.isDirectory() ? 'a folder' : 'no file'}`);
  else if (found.size > 0) checkHeader(path);
  else if (!mayCreate) throw new Error('it is empty, and not a Kibitzer database');
  return !found?.size;
}

export class Connection {
  private readonly statements = new Map<string, StatementSyncInstance>();
  private onClosed?: () => void;

  private constructor(
    readonly sqlite: DatabaseSyncInstance,
    readonly isReadOnly: boolean,
  ) {}

  /** SQLite keeps such a file out of sight, and it goes even if the process is killed. */
  static async temporary(): Promise<Connection> {
    const connection = new Connection(new (loadSqlite().DatabaseSync)(''), false);
    connection.exec('PRAGMA synchronous = OFF');
    await connection.create();
    return connection;
  }

  static async open(path: string, mode: 'create' | 'write' | 'read'): Promise<Connection> {
    const { DatabaseSync } = loadSqlite();
    let connection: Connection | undefined;
    try {
      const isToBeMade = isNew(path, mode === 'create');
      const real = isToBeMade ? resolve(path) : realpathSync(path);
      const isLocked = !isToBeMade && !(isWritable(real) && isWritable(dirname(real)));
      // Readers share a file beside the database, which cannot be made on a read-only disk.
      const isFixed = isLocked && !existsSync(`${real}-wal`);
      const readOnly = isLocked || mode === 'read';
      const location = isFixed ? `${pathToFileURL(real).href}?immutable=1` : real;
      const sqlite = new DatabaseSync(location, { readOnly, timeout: READER_WAITS_MS });
      connection = new Connection(sqlite, readOnly);
      connection.onClosed = noteOpen(real);
      await connection.prepareFile(mode === 'create');
      return connection;
    } catch (error) {
      connection?.close();
      const plain = explained(error, path, 'open');
      throw plain === error ? cannotOpen(path, error) : plain;
    }
  }

  private async prepareFile(mayCreate: boolean): Promise<void> {
    this.exec('PRAGMA trusted_schema = OFF; PRAGMA synchronous = FULL');
    if (mayCreate && this.formatVersion === 0) await this.create();
    refuseNewer(this.formatVersion);
    if (this.formatVersion === 0) throw new Error('it is not a Kibitzer database');
    if (this.isReadOnly) return;
    await this.patiently(
      `PRAGMA journal_mode = WAL; PRAGMA journal_size_limit = ${KEPT_LOG_BYTES}`,
    );
  }

  /** This comes before the write-ahead log, so that the header is in the file itself. */
  private async create(): Promise<void> {
    await this.patiently('PRAGMA auto_vacuum = INCREMENTAL; BEGIN IMMEDIATE');
    if (this.formatVersion === 0) {
      this.exec(`${LASTING_TABLES}${INDEX_TABLES}
        INSERT INTO state VALUES (0, 1, 1, ${INDEX_VERSION});
        PRAGMA application_id = ${APPLICATION_ID};
        PRAGMA user_version = ${FORMAT_VERSION};`);
    }
    this.exec('COMMIT');
  }

  get formatVersion(): number {
    return this.number('PRAGMA user_version');
  }

  /** Runs what needs the write lock. SQLite's own waiting would keep queries from being answered. */
  async patiently(sql: string, task?: Task): Promise<void> {
    for (const until = performance.now() + WRITER_WAITS_MS; ; await sleep(RETRY_MS)) {
      task?.throwIfCancelled();
      this.exec('PRAGMA busy_timeout = 0');
      try {
        return this.exec(sql);
      } catch (error) {
        if (!isBusy(error) || performance.now() > until) throw error;
      } finally {
        this.exec(`PRAGMA busy_timeout = ${READER_WAITS_MS}`);
      }
    }
  }

  exec(sql: string): void {
    this.sqlite.exec(sql);
  }

  get<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.statement(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.statement(sql).all(...values) as Row[];
  }

  /** The first column of the first row. */
  number(sql: string, ...values: Value[]): number {
    return Number(Object.values(this.get<object>(sql, ...values) ?? {})[0] ?? 0);
  }

  /** Returns the id of the row that it inserted, if it did. */
  run(sql: string, ...values: Value[]): number {
    // SQLite ends a transaction on some errors, and the rest of it must not be written on its own.
    if (!this.sqlite.isTransaction) throw new Error('the transaction has been rolled back');
    return Number(this.statement(sql).run(...values).lastInsertRowid);
  }

  /** Ends a transaction that is still open, and keeps nothing of it. */
  rollBack(): void {
    if (this.sqlite.isTransaction) this.run('ROLLBACK');
  }

  close(): void {
    if (!this.sqlite.isOpen) return;
    this.sqlite.close();
    this.onClosed?.();
  }

  private statement(sql: string): StatementSyncInstance {
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.sqlite.prepare(sql)));
    return statement;
  }
}
