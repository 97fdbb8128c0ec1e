// Turning the mistakes of a tab's games into puzzles.
import type { GameId } from '../../src-engine/collections/collection';
import { readSource } from '../../src-engine/collections/game-source';
import type { Side } from '../../src-engine/games/game';
import { puzzlesFromMistakes } from '../../src-engine/practice/mistake-puzzles';
import { hasReview } from '../../src-engine/analysis/review';
import type { GameRecord } from '../../src-engine/records/record';
import { playerOf } from '../../src-engine/records/summary';
import { countOf } from '../database/describe';
import { SlotEngine } from '../engines/slot-engine';
import { ask } from '../state/bridge';
import { dialogs } from '../state/dialogs.svelte';
import { enginesFor } from '../state/engine-choice';
import type { GameTab } from '../state/game-tab.svelte';
import { decks } from './decks.svelte';

export interface ChosenGame {
  readonly id: GameId;
  readonly side?: Side;
}

export interface PuzzleJob {
  readonly tab: GameTab;
  readonly games: readonly ChosenGame[];
  /** A side, or a player's name. With neither, both sides. */
  readonly whose?: Side | string;
  readonly engineId: string;
  /** For each mistake. */
  readonly timeMs: number;
  readonly deck: string;
}

export interface PuzzleTally {
  added: number;
  /** Of the puzzles that were made. */
  readonly ids: string[];
  unclear: number;
  known: number;
  unreviewed: number;
}

let offered: Pick<PuzzleJob, 'tab' | 'games'> | undefined;

/** Opens the dialog on these games, each for the mistakes of its `side`. */
export async function makePuzzles(tab: GameTab, games: readonly ChosenGame[]): Promise<void> {
  await decks.refresh();
  offered = { tab, games };
  dialogs.open = 'makePuzzles';
}

/** The games that the dialog was opened on, if it was opened on any. */
export function takeOfferedGames(): typeof offered {
  const taken = offered;
  offered = undefined;
  return taken;
}

function sidesOf(record: GameRecord, whose: PuzzleJob['whose']): (Side | undefined)[] {
  if (typeof whose !== 'string') return [whose];
  const isTheirs = (side: Side): boolean =>
    playerOf(record, side)?.toLowerCase() === whose.toLowerCase();
  return ([0, 1] as const).filter(isTheirs);
}

/** Each game's puzzles are stored as they are made, so stopping loses none. */
export async function runPuzzleJob(
  { tab, games, whose, engineId, timeMs, deck }: PuzzleJob,
  tally: PuzzleTally,
  signal: AbortSignal,
  onProgress: (fraction: number) => void,
): Promise<void> {
  const cards = decks.named(deck) ? (await ask('readDeck', deck)).cards : [];
  const known = new Set(cards.map(({ id }) => id));
  const engines = new Map<string, SlotEngine>();
  // A file may hold games that the chosen engine does not play.
  const engineFor = ({ game }: GameRecord): SlotEngine => {
    const id = enginesFor(game).some((each) => each.id === engineId) ? engineId : 'builtin';
    const engine = engines.get(id) ?? new SlotEngine(id);
    engines.set(id, engine);
    return engine;
  };
  try {
    for (const [index, { id, side: given }] of games.entries()) {
      if (signal.aborted) return;
      onProgress(index / games.length);
      const { record } = readSource(await tab.collection.call('read', id));
      for (const side of record ? sidesOf(record, given ?? whose) : []) {
        if (!record || !hasReview(record)) {
          tally.unreviewed++;
          break;
        }
        const made = await puzzlesFromMistakes(
          engineFor(record),
          record,
          { timeMs },
          {
            side,
            known,
            signal,
            onProgress: (done, total) => onProgress((index + done / total) / games.length),
          },
        );
        for (const puzzle of made.puzzles) known.add(puzzle.id);
        tally.added += await ask('addPuzzles', { deck, puzzles: made.puzzles });
        tally.ids.push(...made.puzzles.map((puzzle) => puzzle.id));
        tally.unclear += made.unclear;
        tally.known += made.known;
      }
    }
  } finally {
    await Promise.allSettled([...engines.values()].map((engine) => engine.close()));
  }
}

export function describeTally({ added, unclear, known, unreviewed }: PuzzleTally): string[] {
  const foundNone = added + unclear + known + unreviewed === 0;
  return [
    added > 0 ? `Made ${countOf(added, 'puzzle')}.` : 'No puzzle was made.',
    foundNone && 'The reviews show no mistake or blunder.',
    unclear > 0 && `${countOf(unclear, 'mistake')} had no clear answer.`,
    known > 0 && `${countOf(known, 'mistake is', 'mistakes are')} in the deck already.`,
    unreviewed > 0 && `${countOf(unreviewed, 'game has', 'games have')} not been reviewed yet.`,
  ].filter((line) => line !== false);
}
