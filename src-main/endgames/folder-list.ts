// The folders of endgame tables that the user has named, and what checks have found in them.
import { createHash } from 'node:crypto';
import { opendir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { z } from 'zod';
import { makeFolders } from '../../src-engine/engines/tables/folders';
import type { TableProblem } from '../../src-engine/engines/tables/problem';
import { stampAt } from '../../src-engine/storage/byte-source';
import { JsonStore, type StoreFormat } from '../../src-engine/storage/json-store';

const storedSchema = z.object({
  folders: z.array(z.string()),
  /** By folder, the stamp of its contents when they were last checked. */
  checked: z.record(z.string(), z.string()),
  /** Damage inside a large file shows only in a check, so it is kept until the file changes. */
  damaged: z.array(
    z.object({
      path: z.string(),
      message: z.string(),
      stamp: z.string(),
      isFromCheck: z.boolean().optional(),
    }),
  ),
});

type Stored = z.infer<typeof storedSchema>;
type Damage = Stored['damaged'][number];

const format: StoreFormat<Stored> = {
  version: 1,
  schema: storedSchema,
  empty: { folders: [], checked: {}, damaged: [] },
};

export function folderId(path: string): string {
  return `tables-${createHash('sha256').update(path).digest('hex').slice(0, 16)}`;
}

/** Those that can be read now. One on a disk that is unplugged must not stop an engine. */
export async function readableOf(folders: readonly string[]): Promise<string[]> {
  const tryOpening = (path: string): Promise<string[]> =>
    opendir(path).then(
      (folder) => folder.close().then(() => [path]),
      () => [],
    );
  return (await Promise.all(folders.map(tryOpening))).flat();
}

export class FolderList {
  private readonly store: JsonStore<Stored>;

  constructor(
    home: string,
    /** Where tables are built. It need not exist. */
    readonly own: string,
  ) {
    this.store = new JsonStore(join(home, 'endgames.json'), format);
  }

  get warning(): string | undefined {
    return this.store.warning;
  }

  /** Those that the user has named. */
  get paths(): readonly string[] {
    return this.store.value.folders;
  }

  /** Returns its absolute path. */
  add(folder: string): string {
    // It throws for a name that an engine's option could not hold.
    const path = makeFolders([folder]);
    if (![...this.paths, this.own].includes(path)) this.change({ folders: [...this.paths, path] });
    return path;
  }

  remove(folder: string): void {
    const { checked, damaged } = this.store.value;
    this.change({
      folders: this.paths.filter((path) => path !== folder),
      checked: Object.fromEntries(Object.entries(checked).filter(([path]) => path !== folder)),
      damaged: damaged.filter(({ path }) => dirname(path) !== folder),
    });
  }

  isChecked(folder: string, stamp: string): boolean {
    return this.store.value.checked[folder] === stamp;
  }

  /** A whole check replaces what was known of the folder. */
  async noteCheck(folder: string, stamp: string, found: readonly TableProblem[]): Promise<void> {
    const stamped = (await Promise.all(found.map(withStamp))).map((each) => ({
      ...each,
      isFromCheck: true,
    }));
    const { checked, damaged } = this.store.value;
    this.change({
      checked: { ...checked, [folder]: stamp },
      damaged: [...damaged.filter(({ path }) => dirname(path) !== folder), ...stamped],
    });
  }

  /** Resolves with whether the damage was not known before. */
  async noteDamage(problem: TableProblem): Promise<boolean> {
    const found = await withStamp(problem);
    const { damaged } = this.store.value;
    if (damaged.some(({ path, stamp }) => path === found.path && stamp === found.stamp))
      return false;
    this.change({ damaged: [...damaged.filter(({ path }) => path !== found.path), found] });
    return true;
  }

  /** By file name. */
  async damageIn(folder: string): Promise<TableProblem[]> {
    return (await this.stillDamaged(({ path }) => dirname(path) === folder))
      .map(({ path, message }) => ({ path: basename(path), message }))
      .sort((a, b) => a.path.localeCompare(b.path));
  }

  /** The files in which a probe might not notice the damage that a check has found. */
  async leftOut(): Promise<string[]> {
    return (await this.stillDamaged(({ isFromCheck = false }) => isFromCheck)).map(
      ({ path }) => path,
    );
  }

  /** Without the files that have been replaced or deleted since. */
  private async stillDamaged(isWanted: (damage: Damage) => boolean): Promise<Damage[]> {
    const known = this.store.value.damaged.filter(isWanted);
    const stamps = await Promise.all(known.map(({ path }) => stampAt(path)));
    return known.filter(({ stamp }, index) => stamp === stamps[index]);
  }

  private change(part: Partial<Stored>): void {
    this.store.set({ ...this.store.value, ...part });
  }
}

async function withStamp(problem: TableProblem): Promise<Damage> {
  return { ...problem, stamp: (await stampAt(problem.path)) ?? '' };
}
