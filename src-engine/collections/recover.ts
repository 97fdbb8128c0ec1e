import { messageOf } from '../common/result';
import { formatById, formats } from '../records/formats';
import { GameFile } from '../storage/game-file';
import type { GameId } from './collection';
import type { DraftState } from './draft';
import { FileCollection, type CollectionSettings } from './file-collection';
import { readSource, type GameSource } from './game-source';
import { areEqual } from './id-lists';
import { openFirstGames } from './indexer';
import type { Journal, Journalled } from './journal';

export interface Recovery {
  readonly collection?: FileCollection;
  readonly warnings: string[];
}

/** Why an unsaved game cannot be shown. A copy of a game that was always unreadable is not an error. */
function faultOf(game: GameSource): string | undefined {
  if (!formats.some(({ id }) => id === game.format)) return `its format ${game.format} is unknown`;
  if (game.firstLine !== undefined) return undefined;
  const { record, problems } = readSource(game);
  return record ? undefined : problems[0].message;
}

/** A save would otherwise put an unreadable text in the place of a good game. */
async function withoutUnreadable(
  state: DraftState,
  journal: Journal,
  warnings: string[],
): Promise<DraftState> {
  const unsaved = new Map(state.unsaved);
  const gone = new Set<GameId>();
  for (const [id, game] of state.unsaved) {
    const fault = faultOf(game);
    if (fault === undefined) continue;
    const path = await journal.setAside(game.text);
    warnings.push(`an unsaved game could not be read (${fault}). Its text was kept as ${path}`);
    unsaved.delete(id);
    if (!state.fileIds.includes(id)) gone.add(id);
  }
  const order = gone.size > 0 ? state.order.filter((id) => !gone.has(id)) : state.order;
  return { ...state, unsaved, order };
}

/** Brings a collection back from its journal, also when its file has changed or gone meanwhile. */
export async function recover(
  { file: known, format, text = '', choices, state: stored }: Journalled,
  journal: Journal,
  settings: CollectionSettings,
): Promise<Recovery> {
  const warnings: string[] = [];
  const state = await withoutUnreadable(stored, journal, warnings);
  const hasChanges = state.unsaved.size > 0 || !areEqual(state.order, state.fileIds);
  const file =
    known &&
    (await openFirstGames(known.path, known).catch((error: unknown) => {
      const rest =
        state.unsaved.size > 0 ? '. Your unsaved games from it are in a tab of their own' : '';
      warnings.push(messageOf(error) + rest);
    }));
  if (!file && (known || !text) && state.unsaved.size === 0) return { warnings };

  const isAsLeft = file?.source.stamp === known?.stamp;
  // Matching games takes the whole index, which is not worth a wait for an untouched file.
  if (file && !isAsLeft && hasChanges) await file.buildIndex();
  const base = file ?? GameFile.inMemory(text, formatById(format));
  const isReadOnly = Boolean(file && known?.isReadOnly);
  const collection = new FileCollection(base, { ...settings, choices, isReadOnly });
  if (base.isIndexed || isAsLeft) collection.resume(state, !base.isIndexed);
  if (file && hasChanges && !isAsLeft && !areEqual(file.index.fingerprints, state.fingerprints))
    warnings.push(`${known.path} has changed since you left it. Your unsaved changes were kept`);
  return { collection, warnings };
}
