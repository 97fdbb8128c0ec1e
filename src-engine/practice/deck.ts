// A deck is a named repertoire or set of puzzles, with how well each of its cards is known.
import { readSource, type GameSource, type ReadChoices } from '../collections/game-source';
import { quote } from '../common/result';
import type { Move, Side } from '../games/game';
import type { Card, Puzzle } from './card';
import { puzzleCard } from './puzzle';
import { askedPositions, makeRepertoire, repertoireCards, type Repertoire } from './repertoire';
import { isDue, type Memory } from './schedule';

interface DeckBase {
  /** No two decks share one. */
  readonly name: string;
  /** By card id. Those of positions that have left a repertoire stay, in case they come back. */
  readonly memories: Readonly<Record<string, Memory>>;
}

/** The file whose saved games a repertoire follows. */
export interface RepertoireFile {
  readonly path: string;
  /** Changes with the file. */
  readonly stamp?: string;
  readonly choices?: ReadChoices;
}

export interface RepertoireDeck extends DeckBase {
  readonly kind: 'repertoire';
  /** A game's id. */
  readonly game: string;
  readonly side: Side;
  readonly games: readonly GameSource[];
  /** Worked out from `games`, and kept so that counting what is due replays nothing. */
  readonly cards: readonly { readonly id: string; readonly moves: readonly Move[] }[];
  readonly file?: RepertoireFile;
}

export interface PuzzleDeck extends DeckBase {
  readonly kind: 'puzzles';
  readonly cards: readonly Puzzle[];
}

export type Deck = RepertoireDeck | PuzzleDeck;

export interface DeckSummary {
  readonly name: string;
  readonly kind: Deck['kind'];
  /** The ids of its cards' games. */
  readonly games: readonly string[];
  readonly side?: Side;
  /** The path of the file that it follows. */
  readonly file?: string;
  readonly cards: number;
  readonly due: number;
  /** The cards that have never been answered. */
  readonly unseen: number;
  /** When the first card that is not due yet will be. */
  readonly nextDue?: number;
  /** Why its file could not be followed. */
  readonly warning?: string;
}

export const MAX_REPERTOIRE_GAMES = 2000;

export function summariseDeck(deck: Deck, now: number): DeckSummary {
  const { name, kind, cards } = deck;
  const seen = cards.flatMap(({ id }) => deck.memories[id] ?? []);
  const later = seen.filter((memory) => !isDue(memory, now)).map(({ due }) => due);
  return {
    name,
    kind,
    ...(deck.kind === 'repertoire'
      ? { games: [deck.game], side: deck.side, file: deck.file?.path }
      : { games: [...new Set(deck.cards.map(({ game }) => game))] }),
    cards: cards.length,
    due: seen.length - later.length,
    unseen: cards.length - seen.length,
    nextDue: later.length > 0 ? later.reduce((first, due) => Math.min(first, due)) : undefined,
  };
}

type RepertoireGames = Pick<RepertoireDeck, 'game' | 'side' | 'games'>;

export function repertoireOf({ game, side, games }: RepertoireGames): Repertoire {
  const records = games.flatMap((source) => readSource(source).record ?? []);
  const own = records.filter((record) => record.game.id === game);
  if (own.length === 0) throw new Error(`it has no game of ${game}`);
  return makeRepertoire(own, side);
}

/**
 * A repertoire's deck, with the progress of the `earlier` one that it replaces. A position whose
 * answer has changed is due at once.
 */
export function repertoireDeck(
  draft: Omit<RepertoireDeck, 'kind' | 'cards' | 'memories'>,
  earlier: RepertoireDeck | undefined,
  now: number,
): RepertoireDeck {
  if (draft.games.length > MAX_REPERTOIRE_GAMES)
    throw new Error(`a repertoire can have at most ${MAX_REPERTOIRE_GAMES} games`);
  const repertoire = repertoireOf(draft);
  const cards = askedPositions(repertoire).map(([id, { moves }]) => ({
    id,
    moves: [...moves.keys()],
  }));
  if (cards.length === 0)
    throw new Error(`there is no move for ${repertoire.game.sides[draft.side]} to learn`);
  const before = new Map(earlier?.cards.map(({ id, moves }) => [id, moves]));
  const memories = { ...earlier?.memories };
  for (const { id, moves } of cards) {
    const isChanged = before.get(id)?.every((move) => !moves.includes(move));
    if (isChanged && memories[id]) memories[id] = { ...memories[id], due: now };
  }
  return { ...draft, kind: 'repertoire', cards, memories };
}

/** The deck's cards that have these ids, or all of them, ready to be asked. */
export function cardsOf(deck: Deck, ids?: readonly string[]): Card[] {
  const wanted = ids && new Set(ids);
  const isWanted = ({ id }: { id: string }): boolean => wanted?.has(id) ?? true;
  if (deck.kind === 'repertoire') return repertoireCards(repertoireOf(deck)).filter(isWanted);
  return deck.cards.filter(isWanted).map((puzzle) => {
    const card = puzzleCard(puzzle);
    if (card.ok) return { ...card.value, id: puzzle.id };
    const number = deck.cards.indexOf(puzzle) + 1;
    throw new Error(`puzzle ${number} of ${quote(deck.name)} is damaged: ${card.error}`);
  });
}

/** Puzzles whose position the deck has already are left out. */
export function withPuzzles(deck: PuzzleDeck, puzzles: readonly Puzzle[]): PuzzleDeck {
  const cards = new Map(deck.cards.map((puzzle) => [puzzle.id, puzzle]));
  for (const puzzle of puzzles) if (!cards.has(puzzle.id)) cards.set(puzzle.id, puzzle);
  return { ...deck, cards: [...cards.values()] };
}

/** Merges two records of progress. For each card, the later answer wins. */
export function mergeMemories(own: Deck['memories'], other: Deck['memories']): Deck['memories'] {
  const later = Object.entries(other).filter(([id, { last }]) => !(own[id]?.last >= last));
  return { ...own, ...Object.fromEntries(later) };
}
