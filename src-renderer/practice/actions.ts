// What the menu and the list of decks can do.
import { readSource } from '../../src-engine/collections/game-source';
import type { Game, Move, Position } from '../../src-engine/games/game';
import { isFlippedFor } from '../../src-engine/games/registry';
import type { DeckSummary } from '../../src-engine/practice/deck';
import { addMoves, annotate } from '../../src-engine/records/edit';
import { mainPath } from '../../src-engine/records/navigate';
import { freshRecord } from '../../src-engine/records/new-record';
import { countOf } from '../database/describe';
import { ask } from '../state/bridge';
import { dialogs } from '../state/dialogs.svelte';
import { GameTab } from '../state/game-tab.svelte';
import { notices } from '../state/notices.svelte';
import { OpenGame } from '../state/open-game.svelte';
import { workspace } from '../state/workspace.svelte';
import { decks } from './decks.svelte';
import { showDecks, showPractice } from './practice-tab.svelte';

async function exportProgress(): Promise<void> {
  const name = await ask('exportProgress');
  if (name) notices.tell(`Exported your decks and progress to ${name}`);
}

async function importProgress(): Promise<void> {
  const count = await ask('importProgress');
  if (count === undefined) return;
  notices.tell(`Read ${countOf(count, 'deck')}`);
  showDecks();
}

async function showDialog(name: 'addRepertoire' | 'makePuzzles' | 'importPuzzles'): Promise<void> {
  await decks.refresh();
  dialogs.open = name;
}

export const PRACTICE_ACTIONS = {
  practice: () => void showPractice(),
  addRepertoire: () => showDialog('addRepertoire'),
  makePuzzles: () => showDialog('makePuzzles'),
  importPuzzles: () => showDialog('importPuzzles'),
  exportProgress,
  importProgress,
};

interface LineSettings {
  readonly ply?: number;
  readonly isFlipped?: boolean;
  /** What was played instead, from the start. */
  readonly alternative?: readonly Move[];
}

/** A line in a new tab, where engines and the explorer may look at it. */
export function analyseLine(
  game: Game,
  start: Position,
  moves: readonly Move[],
  { ply = moves.length, isFlipped = false, alternative }: LineSettings = {},
): void {
  let { record } = addMoves({ record: freshRecord(game, start), path: [] }, moves);
  if (alternative) {
    const cursor = addMoves({ record, path: [] }, alternative);
    ({ record } = annotate(cursor, { comments: ['Played in the game.'] }));
  }
  const open = new OpenGame(record);
  open.goTo(mainPath(ply));
  const tab = GameTab.ofGames([open], false);
  tab.flipped = isFlipped;
  workspace.add(tab, false);
}

/** The name of the deck whose lines a tab holds a copy of. */
export const copiedDecks = new WeakMap<GameTab, string>();

/** Its file, or else the copy that the deck holds. */
export async function editRepertoire(name: string): Promise<void> {
  const deck = await ask('readDeck', name);
  if (deck.kind !== 'repertoire') return;
  if (deck.file && !decks.named(name)?.warning) return ask('openRepertoireFile', name);
  const records = deck.games.flatMap((source) => readSource(source).record ?? []);
  const tab = GameTab.ofGames(
    records.map((record) => new OpenGame(record)),
    false,
  );
  copiedDecks.set(tab, name);
  tab.flipped = records.some(({ game }) => isFlippedFor(game, deck.side));
  workspace.add(tab, false);
  notices.tell(`After editing this copy, Practice ▸ Add a Repertoire… updates “${name}”`);
}

export async function removeDeck({ name, cards }: DeckSummary): Promise<void> {
  const answer = await dialogs.ask(
    `Remove “${name}”?`,
    `Its ${countOf(cards, 'position')} and your progress on them will be forgotten. No file of games is touched.`,
    [{ id: 'remove', label: 'Remove', kind: 'danger' }],
  );
  if (!answer) return;
  await ask('removeDeck', name);
  await decks.refresh();
}

export async function setProgressAside(): Promise<void> {
  notices.tell(`It was kept as ${await ask('setProgressAside')}`);
  await decks.refresh();
}
