import { formatById, formatFor, formats } from '../../src-engine/records/formats';
import type { SaveFailure, SaveOptions } from '../../src-engine/storage/types';
import type { Answer } from '../../src-main/contract/api';
import { ask } from './bridge';
import { dialogs, type Choice } from './dialogs.svelte';
import type { GameTab } from './game-tab.svelte';
import { notices, sentence } from './notices.svelte';

type Options = SaveOptions & { readonly isEditsOnly?: boolean };
type Remedy = 'elsewhere' | 'utf8' | 'overwrite' | 'lose' | 'rescue' | 'retry';

const ELSEWHERE: Choice<Remedy> = { id: 'elsewhere', label: 'Save As…' };

const REMEDIES: Record<SaveFailure['kind'], readonly Choice<Remedy>[]> = {
  encoding: [{ id: 'utf8', label: 'Save as UTF-8', kind: 'primary' }],
  changed: [
    { id: 'overwrite', label: 'Overwrite', kind: 'danger' },
    { ...ELSEWHERE, kind: 'primary' },
  ],
  gone: [{ id: 'rescue', label: 'Save the Changed Games As…', kind: 'primary' }],
  loss: [
    { id: 'lose', label: 'Save Anyway', kind: 'danger' },
    { ...ELSEWHERE, kind: 'primary' },
  ],
  system: [
    { id: 'retry', label: 'Try Again' },
    { ...ELSEWHERE, kind: 'primary' },
  ],
};

/** Added games go after the file's last one, wherever indexing finds that to be. */
const AFTER_THE_END = 2 ** 40;

async function write(
  tab: GameTab,
  target: Answer<'chooseTarget'>,
  options: Options,
): Promise<SaveFailure | undefined> {
  const { added } = tab;
  const format = target ? formatById(target.format) : tab.format;
  const changed = [...tab.opened].filter(([, game]) => game.isChanged);
  const written = [
    ...changed,
    ...added.map((game, offset) => [AFTER_THE_END + offset, game] as const),
  ].map(([index, game]) => ({ index, game, record: game.record }));
  const stranger = written.find(({ record }) => !format.holds(record.game));
  if (stranger)
    return { kind: 'system', message: `${format.name} cannot hold ${stranger.record.game.name}` };
  const lost = new Set(written.flatMap(({ record }) => format.losses?.(record) ?? []));
  if (lost.size > 0 && !options.acceptsLoss) {
    return {
      kind: 'loss',
      message: `${format.name} cannot hold the ${[...lost].join(', ')}; PGN keeps everything`,
    };
  }
  const edits = written.map(({ index, record }) => ({ index, text: format.write(record) }));
  const answer = await ask('saveFile', {
    file: tab.file?.id,
    target: target?.id,
    format: format.id,
    edits,
    ...options,
  });
  if ('failure' in answer) return answer.failure;
  // Edits made while the file was being written are still unsaved.
  for (const { game, record } of written) game.markSaved(record);
  tab.adopt(answer.file, added, options.isEditsOnly);
  notices.tell(`Saved ${answer.file.name}`);
  return undefined;
}

/** The ids of the formats that a tab can be saved in, with the one to suggest first. */
function formatsFor({ current, format }: GameTab, prefersWhole: boolean): string[] {
  if (!current) return [format.id];
  const first = prefersWhole ? formatFor(current.game) : format;
  return [...new Set([first, ...formats.filter((other) => other.holds(current.game))])].map(
    ({ id }) => id,
  );
}

async function saveWithRemedies(tab: GameTab, asNew: boolean): Promise<boolean> {
  let target: Answer<'chooseTarget'>;
  let prefersWhole = false;
  let options: Options = {};
  let remedy: Remedy | undefined =
    asNew || !tab.file || tab.file.isSample || tab.file.isImported ? 'elsewhere' : 'retry';
  while (remedy) {
    if (remedy === 'utf8') options = { ...options, toUtf8: true };
    if (remedy === 'overwrite') options = { ...options, overwrite: true };
    if (remedy === 'lose') options = { ...options, acceptsLoss: true };
    if (remedy === 'rescue') options = { ...options, isEditsOnly: true };
    if (remedy === 'elsewhere' || remedy === 'rescue') {
      const suggestedName = tab.title.replace(/\.\w+$/, '').slice(0, 100);
      target = await ask('chooseTarget', {
        file: tab.file?.id,
        suggestedName,
        formats: formatsFor(tab, prefersWhole),
      });
      if (target === undefined) return false;
    }
    const failure = await write(tab, target, options);
    if (!failure) return true;
    prefersWhole = failure.kind === 'loss';
    const text = `${sentence(failure.message)} Your changes are still here, and the file is as it was.`;
    remedy = await dialogs.ask(`${tab.title} was not saved`, text, REMEDIES[failure.kind]);
  }
  return false;
}

/** Resolves with whether the tab was saved. Every failure offers a way on. */
export async function saveTab(tab: GameTab, asNew = false): Promise<boolean> {
  if (tab.isSaving) return false;
  tab.isSaving = true;
  try {
    return await saveWithRemedies(tab, asNew);
  } catch (error) {
    notices.report(error);
    return false;
  } finally {
    tab.isSaving = false;
  }
}

/** Resolves with whether the tab may go. */
export async function confirmClose(tab: GameTab): Promise<boolean> {
  if (!tab.isChanged) return true;
  const choice = await dialogs.ask(
    `Save the changes to ${tab.title}?`,
    'They will be lost if you do not.',
    [
      { id: 'discard', label: 'Discard', kind: 'danger' },
      { id: 'save', label: 'Save', kind: 'primary' },
    ],
  );
  return choice === 'discard' || (choice === 'save' && (await saveTab(tab)));
}
