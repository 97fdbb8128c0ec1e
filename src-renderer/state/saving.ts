import type { SaveFailure, SaveOptions } from '../../src-engine/collections/collection';
import { formatById, formatFor, formats } from '../../src-engine/records/formats';
import type { Answer } from '../../src-main/contract/api';
import { ask } from './bridge';
import { dialogs, type Choice } from './dialogs.svelte';
import type { GameTab } from './game-tab.svelte';
import { countGames } from './list-edits';
import { notices, sentence } from './notices.svelte';

type Remedy = 'elsewhere' | 'utf8' | 'overwrite' | 'lose' | 'reload' | 'retry';

const ELSEWHERE: Choice<Remedy> = { id: 'elsewhere', label: 'Save As…' };
const RELOAD: Choice<Remedy> = { id: 'reload', label: 'Reload and Save', kind: 'primary' };

const REMEDIES: Record<SaveFailure['kind'], readonly Choice<Remedy>[]> = {
  encoding: [{ id: 'utf8', label: 'Save as UTF-8', kind: 'primary' }],
  changed: [{ id: 'overwrite', label: 'Overwrite', kind: 'danger' }, ELSEWHERE, RELOAD],
  stale: [RELOAD],
  loss: [
    { id: 'lose', label: 'Save Anyway', kind: 'danger' },
    { ...ELSEWHERE, kind: 'primary' },
  ],
  system: [
    { id: 'retry', label: 'Try Again' },
    { ...ELSEWHERE, kind: 'primary' },
  ],
};

const CONSENTS: Partial<Record<Remedy, SaveOptions>> = {
  utf8: { toUtf8: true },
  overwrite: { overwrite: true },
  lose: { acceptsLoss: true },
};

/** The ids of the formats that a tab can be saved in, with the one to suggest first. */
function formatsFor({ current, collection }: GameTab, prefersWhole: boolean): string[] {
  const { file, format } = collection.status;
  const own = file || !current ? formatById(format) : formatFor(current.game);
  const fitting = formats.filter((other) => !current || other.holds(current.game));
  return [...new Set([prefersWhole ? formatById('pgn') : own, ...fitting])].map(({ id }) => id);
}

function askForRemedy(name: string, { kind, message }: SaveFailure): Promise<Remedy | undefined> {
  const title = `${name} was not saved`;
  if (kind === 'loss') {
    const text = /\.pgn$/i.test(name)
      ? 'Some of the games cannot be written whole.'
      : 'This format cannot hold everything. PGN can.';
    return dialogs.ask(title, text, REMEDIES.loss, message.split('\n').map(sentence));
  }
  const isConflict = kind === 'changed' || kind === 'stale';
  const advice = isConflict ? ' Reloading keeps its changes and yours.' : '';
  const text = `${sentence(message)} Your changes are still here, and the file is as it was.${advice}`;
  return dialogs.ask(title, text, REMEDIES[kind]);
}

/** With `only`, it exports those games. Resolves with the file's name, unless the user gave up. */
async function writeWithRemedies(
  tab: GameTab,
  asNew: boolean,
  only?: Uint32Array,
): Promise<string | undefined> {
  const { collection } = tab;
  let target: Answer<'chooseTarget'>;
  let options: SaveOptions = {};
  let failure: SaveFailure | undefined;
  for (let remedy: Remedy | undefined = asNew ? 'elsewhere' : 'retry'; remedy;) {
    if (remedy === 'reload')
      await collection.call('reload', collection.status.file?.chosenEncoding);
    if (remedy === 'elsewhere' || (!target && collection.status.file?.isReadOnly !== false)) {
      const name = tab.title
        .replace(/(?:\.[a-z]{3}(?=\.(?:gz|zst|bz2)$))?\.\w+$/i, '')
        .slice(0, 100);
      target = await ask('chooseTarget', {
        collection: collection.id,
        isExport: only !== undefined,
        suggestedName: only ? `${name}, ${countGames(only.length)}` : name,
        formats: formatsFor(tab, failure?.kind === 'loss'),
      });
      if (!target) return undefined;
      // The user's earlier confirmations were for another file.
      options = {};
    }
    options = { ...options, ...CONSENTS[remedy] };
    const request = { collection: collection.id, target: target?.id, only, ...options };
    failure = await collection.after(() => ask('saveCollection', request));
    if (!failure) return target?.name ?? tab.title;
    remedy = await askForRemedy(target?.name ?? tab.title, failure);
  }
  return undefined;
}

const saves = new WeakMap<GameTab, Promise<boolean>>();

async function save(tab: GameTab, asNew: boolean): Promise<boolean> {
  tab.isSaving = true;
  try {
    const { file } = tab.collection.status;
    const name = await writeWithRemedies(tab, asNew);
    const isCopy = file?.archive ?? (tab.isDatabase && name !== tab.title);
    const untouched = isCopy
      ? `, with all the ${file?.archive ? 'listed ' : ''}games. ${file?.name} is as it was`
      : '';
    if (name !== undefined) notices.tell(`Saved ${name}${untouched}`);
    return name !== undefined;
  } catch (error) {
    notices.report(error);
    return false;
  } finally {
    tab.isSaving = false;
  }
}

/** Resolves with whether the tab was saved. Every failure offers a way on. */
export async function saveTab(tab: GameTab, asNew = false): Promise<boolean> {
  // The save that is under way does not have the edits made since it began.
  while (tab.isSaving) if (!(await saves.get(tab))) return false;
  const saving = save(tab, asNew);
  saves.set(tab, saving);
  return saving;
}

export async function untilSaved(tab: GameTab): Promise<void> {
  while (tab.isSaving) await saves.get(tab);
}

export async function exportGames(tab: GameTab, ids: Uint32Array): Promise<void> {
  if (ids.length === 0) return notices.tell('There is no game to export');
  const name = await writeWithRemedies(tab, true, ids);
  if (name !== undefined) notices.tell(`Exported ${countGames(ids.length)} to ${name}`);
}
