import { formatById, formatFor } from '../../src-engine/records/formats';
import { nodesAlong } from '../../src-engine/records/navigate';
import type { GameRecord } from '../../src-engine/records/record';
import type { Payload, RecoveredTab } from '../../src-main/contract/api';
import { ask } from './bridge';
import { GameTab } from './game-tab.svelte';
import { notices } from './notices.svelte';
import { OpenGame } from './open-game.svelte';
import { workspace } from './workspace.svelte';

const DELAY_MS = 300;

type Entry = Payload<'writeJournal'>[number];

const texts = new WeakMap<GameRecord, string>();

/** In the format that keeps everything, whatever the file's own is. */
function textOf(record: GameRecord, index?: number): Entry['games'][number] {
  const format = formatFor(record.game);
  const text = texts.get(record) ?? format.write(record);
  texts.set(record, text);
  return { index, format: format.id, text };
}

function entryOf(tab: GameTab): Entry[] {
  if (!tab.file && !tab.isChanged) return [];
  const changed = [...tab.opened]
    .filter(([, game]) => game.isChanged)
    .map(([index, { record }]) => textOf(record, index));
  const games = [...changed, ...tab.added.map(({ record }) => textOf(record))];
  return [{ file: tab.file?.id, games, index: tab.index, path: tab.current?.path ?? [] }];
}

async function restoreTab({ file, lostPath, games, index, path }: RecoveredTab): Promise<void> {
  const tab = file ? GameTab.ofFile(file) : GameTab.ofGames([]);
  for (const game of games) {
    const { record, problems } = formatById(game.format).read(game.text);
    if (!record)
      notices.report(`an unsaved game could not be brought back: ${problems[0].message}`);
    else if (file && game.index !== undefined)
      tab.opened.set(game.index, new OpenGame(record, false));
    else tab.added = [...tab.added, new OpenGame(record, false)];
  }
  if (tab.count === 0 && !file) return;
  workspace.add(tab);
  await tab.select(lostPath || index >= tab.count ? 0 : index);
  tab.current?.goTo(path.slice(0, nodesAlong(tab.current.record.root, path).length));
  if (lostPath)
    notices.report(
      `${lostPath} has changed or gone, so your unsaved games from it are in a tab of their own`,
    );
}

/** Brings back the tabs of a run that did not end cleanly, and journals from then on. */
export async function keepJournal(recovered: readonly RecoveredTab[]): Promise<void> {
  for (const tab of recovered) await restoreTab(tab);
  if (workspace.hasUnsaved) notices.tell('Your unsaved work has been brought back');

  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = (): void => {
    timer = undefined;
    ask('writeJournal', workspace.tabs.flatMap(entryOf)).catch(notices.report);
  };
  $effect.root(() => {
    $effect(() => {
      // Reading these is what makes a change to any of them run this again.
      for (const tab of workspace.tabs)
        void [tab.file, tab.index, ...tab.games.map((game) => [game.record, game.isChanged])];
      timer ??= setTimeout(write, DELAY_MS);
    });
  });
}
