// A collection's unsaved changes, kept apart from the user's file so that they outlive a kill. Beside
// them lie the fingerprints of the file's games, by which they find their place if the file changes.
import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { writeAtomically } from '../storage/atomic-write';
import { cannotWrite } from '../storage/file-errors';
import { fingerprintOf, viewOf } from '../storage/fingerprint';
import { GameFile } from '../storage/game-file';
import { JsonStore, writeStore, type StoreFormat } from '../storage/json-store';
import type { DraftState } from './draft';
import type { FileCollection } from './file-collection';
import { areEqual } from './id-lists';
import { makeRuns, parseRuns } from './id-runs';
import { choicesSchema, encodingSchema, idRunsSchema, sourceSchema } from './schemas';

const entrySchema = z.object({
  file: z
    .object({
      path: z.string(),
      stamp: z.string(),
      encoding: encodingSchema.optional(),
      member: z.string().optional(),
      isReadOnly: z.boolean(),
    })
    .optional(),
  format: z.string(),
  /** With no file, what the collection began with. */
  text: z.string().optional(),
  choices: choicesSchema,
  /** Names the file that holds them, as 64-bit floats. */
  fingerprints: z.string().regex(/^[\da-f]+$/),
  fileIds: idRunsSchema,
  order: idRunsSchema,
  unsaved: z.array(z.tuple([z.int().nonnegative(), sourceSchema])),
  nextId: z.int().nonnegative(),
});

type Entry = z.infer<typeof entrySchema>;

const FORMAT: StoreFormat<{ collection?: Entry; onceSaved?: Entry }> = {
  version: 1,
  schema: z.object({ collection: entrySchema, onceSaved: entrySchema.optional() }),
  empty: {},
};

export type Journalled = Pick<Entry, 'file' | 'format' | 'text' | 'choices'> & {
  readonly state: DraftState;
};

/** The ids of the collections that have a journal in `folder`. */
export async function journalledIds(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return names.flatMap((name) => /^([\w-]+)\.json$/.exec(name)?.[1] ?? []).sort();
}

/** By its games, since not every disk keeps a file's time through a rename. */
async function isOnDisk({ file: known, state }: Journalled): Promise<boolean> {
  const file = known && (await GameFile.open(known.path, known).catch(() => undefined));
  await file?.buildIndex();
  await file?.close();
  return file !== undefined && areEqual(file.index.fingerprints, state.fingerprints);
}

export class Journal {
  /** The names of the files of fingerprints that the last write used. */
  private names = new Map<Float64Array, string>();

  constructor(
    private readonly folder: string,
    private readonly id: string,
  ) {}

  /** One that cannot be read is set aside, and the warning says where. */
  async read(): Promise<{ journalled?: Journalled; warning?: string }> {
    const { value, warning } = new JsonStore(this.pathOf('json'), FORMAT);
    if (!value.collection) return { warning };
    const saved = value.onceSaved && (await this.load(value.onceSaved));
    return {
      journalled: saved && (await isOnDisk(saved)) ? saved : await this.load(value.collection),
    };
  }

  private async load(entry: Entry): Promise<Journalled> {
    const { fileIds, order, unsaved, nextId, fingerprints: name, ...rest } = entry;
    const ids = parseRuns(fileIds);
    // Without fingerprints no game can be recognised, so each edited game is kept as an extra one.
    const fingerprints = new Float64Array(ids.length).fill(NaN);
    const bytes = await readFile(this.pathOf(`${name}.games`)).catch(() => undefined);
    if (bytes?.length === fingerprints.byteLength) new Uint8Array(fingerprints.buffer).set(bytes);
    const state = {
      fileIds: ids,
      fingerprints,
      order: parseRuns(order),
      unsaved: new Map(unsaved),
      nextId,
    };
    return { ...rest, state };
  }

  /** Calls must not overlap. */
  async write({ file, draft, status, saving }: FileCollection): Promise<void> {
    const names = new Map<Float64Array, string>();
    const entryOf = async (
      { source, chosen, format, archive, end }: GameFile,
      state: DraftState,
      isReadOnly = false,
    ): Promise<Entry> => {
      const { path, stamp } = source;
      const name = this.names.get(state.fingerprints) ?? (await this.store(state.fingerprints));
      names.set(state.fingerprints, name);
      return {
        file: path
          ? { path, stamp, encoding: chosen, member: archive?.member, isReadOnly }
          : undefined,
        format: format.id,
        text: path ? undefined : String(await source.read(0, end)),
        choices: status.choices,
        fingerprints: name,
        fileIds: makeRuns(state.fileIds),
        order: makeRuns(state.order),
        unsaved: [...state.unsaved],
        nextId: state.nextId,
      };
    };
    const [collection, onceSaved] = await Promise.all([
      entryOf(file, draft.state, status.file?.isReadOnly),
      saving && entryOf(saving.file, saving.stateNow()),
    ]);
    await writeStore(this.pathOf('json'), FORMAT, { collection, onceSaved });
    const kept = [...names.values()];
    if (kept.join() !== [...this.names.values()].join()) await this.removeFingerprints(kept);
    this.names = names;
  }

  async remove(): Promise<void> {
    await rm(this.pathOf('json'), { force: true });
    await this.removeFingerprints();
  }

  /** Saves a text that no longer reads as a game, where the user can find it. */
  async setAside(text: string): Promise<string> {
    const bytes = Buffer.from(text);
    const path = join(this.folder, `unreadable-${fingerprintOf(viewOf(bytes)).toString(16)}.txt`);
    await this.put(path, bytes);
    return path;
  }

  private pathOf(ending: string): string {
    return join(this.folder, `${this.id}.${ending}`);
  }

  private async store({ buffer, byteOffset, byteLength }: Float64Array): Promise<string> {
    const bytes = new Uint8Array(buffer, byteOffset, byteLength);
    const name = fingerprintOf(viewOf(bytes)).toString(16);
    const path = this.pathOf(`${name}.games`);
    if (byteLength > 0 && !existsSync(path)) await this.put(path, bytes);
    return name;
  }

  private async put(path: string, bytes: Uint8Array): Promise<void> {
    try {
      await mkdir(this.folder, { recursive: true });
      await writeAtomically(path, [bytes]);
    } catch (error) {
      throw cannotWrite(path, error);
    }
  }

  private async removeFingerprints(except: readonly string[] = []): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const [id, own, ending] = name.split('.');
      if (id === this.id && ending === 'games' && !except.includes(own))
        await rm(join(this.folder, name), { force: true });
    }
  }
}
