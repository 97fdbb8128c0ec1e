// A user's decks and progress, kept in one file apart from their games.
//
//   const store = new DeckStore(path);
//   await store.addPuzzles('Tactics', puzzles);
//   await store.answer('Tactics', card.id, 'right');
import { messageOf, quote } from '../../common/result';
import { isSameFile } from '../../storage/atomic-write';
import { stampAt } from '../../storage/byte-source';
import type { Puzzle } from '../card';
import {
  cardsOf,
  mergeMemories,
  repertoireDeck,
  summariseDeck,
  withPuzzles,
  type Deck,
  type DeckSummary,
  type PuzzleDeck,
  type RepertoireDeck,
} from '../deck';
import { makePuzzle, type PuzzleDraft } from '../puzzle';
import { RECALLS, remember, type Memory, type Recall } from '../schedule';
import { deckNameSchema, deckSchema } from '../schemas';
import { ProgressFile, readDecks, writeDecks } from './progress-file';
import { readRepertoireFile } from './repertoire-file';

type Decks = readonly Deck[];
export type RepertoireDraft = Pick<RepertoireDeck, 'name' | 'game' | 'side' | 'games' | 'file'>;

function deckIn(decks: Decks, name: string): Deck {
  const deck = decks.find((each) => each.name === name);
  if (!deck) throw new Error(`there is no deck called ${quote(name)}`);
  return deck;
}

function earlierOf<Kind extends Deck['kind']>(
  decks: Decks,
  name: string,
  kind: Kind,
): Extract<Deck, { kind: Kind }> | undefined {
  const deck = decks.find((each) => each.name === name);
  if (!deck || deck.kind === kind) return deck as Extract<Deck, { kind: Kind }> | undefined;
  const what = deck.kind === 'puzzles' ? 'a set of puzzles' : 'a repertoire';
  throw new Error(`${quote(name)} is the name of ${what} already`);
}

function withDeck(decks: Decks, deck: Deck): Decks {
  const isNew = decks.every(({ name }) => name !== deck.name);
  return isNew ? [...decks, deck] : decks.map((each) => (each.name === deck.name ? deck : each));
}

/** What could not be read back must not be written, since it would make the whole file unreadable. */
function checked<T extends Deck>(deck: T): T {
  if (!deckNameSchema.safeParse(deck.name).success)
    throw new Error("a deck's name must have from 1 to 200 characters");
  const issue = deckSchema.safeParse(deck).error?.issues[0];
  if (issue) throw new Error(`${issue.path.join('.')}: ${issue.message}`);
  return deck;
}

/** One puzzle with an illegal move would stop every round of its deck. */
function playable(draft: PuzzleDraft, index: number): Puzzle {
  const puzzle = makePuzzle(draft);
  if (!puzzle.ok) throw new Error(`puzzle ${index + 1}: ${puzzle.error}`);
  return puzzle.value;
}

/** A deck from elsewhere joins the one of its name, whose own repertoire stays. */
function merged(decks: Decks, other: Deck): Deck {
  if (other.kind === 'puzzles') {
    cardsOf(other);
    const own = earlierOf(decks, other.name, other.kind) ?? other;
    const memories = mergeMemories(own.memories, other.memories);
    return { ...withPuzzles(own, other.cards), memories };
  }
  const own = earlierOf(decks, other.name, other.kind);
  // A path from another computer means nothing here, and the user has not chosen it.
  const deck = own ?? repertoireDeck({ ...other, file: undefined }, undefined, 0);
  return { ...deck, memories: mergeMemories(deck.memories, other.memories) };
}

/** Every call rejects while the file is damaged or from a newer Kibitzer, and leaves it as it is. */
export class DeckStore {
  readonly file: ProgressFile;

  /** `clock` gives the time, in milliseconds since 1970. */
  constructor(
    path: string,
    private readonly clock: () => number = Date.now,
  ) {
    this.file = new ProgressFile(path);
  }

  /** With what is due, after repertoires have caught up with their files. */
  async list(): Promise<DeckSummary[]> {
    const warnings = new Map<string, string | undefined>();
    for (const deck of await this.file.read()) warnings.set(deck.name, await this.follow(deck));
    return (await this.file.read()).map((deck) => ({
      ...summariseDeck(deck, this.clock()),
      warning: warnings.get(deck.name),
    }));
  }

  async deck(name: string): Promise<Deck> {
    await this.follow(deckIn(await this.file.read(), name));
    return deckIn(await this.file.read(), name);
  }

  /** It takes the place of a repertoire of the same name, and keeps that one's progress. */
  putRepertoire(draft: RepertoireDraft): Promise<void> {
    return this.file.change((decks) => {
      const earlier = earlierOf(decks, draft.name, 'repertoire');
      return withDeck(decks, checked(repertoireDeck(draft, earlier, this.clock())));
    });
  }

  /** Makes the deck if need be. Resolves with how many of the puzzles were new to it. */
  async addPuzzles(name: string, drafts: readonly PuzzleDraft[]): Promise<number> {
    const puzzles = drafts.map(playable);
    let added = 0;
    if (puzzles.length === 0) return added;
    const empty: PuzzleDeck = { kind: 'puzzles', name, cards: [], memories: {} };
    checked({ ...empty, cards: puzzles });
    await this.file.change((decks) => {
      const earlier = earlierOf(decks, name, 'puzzles') ?? empty;
      const deck = withPuzzles(earlier, puzzles);
      added = deck.cards.length - earlier.cards.length;
      return withDeck(decks, deck);
    });
    return added;
  }

  /** Schedules a card by how it went, and resolves once that is on the disk. */
  async answer(name: string, card: string, recall: Recall): Promise<Memory> {
    if (!RECALLS.includes(recall)) throw new Error(`an answer is one of ${RECALLS.join(', ')}`);
    let memory!: Memory;
    await this.file.change((decks) => {
      const deck = deckIn(decks, name);
      if (!deck.cards.some(({ id }) => id === card))
        throw new Error(`that position is no longer in ${quote(name)}`);
      memory = remember(deck.memories[card], recall, this.clock());
      return withDeck(decks, { ...deck, memories: { ...deck.memories, [card]: memory } });
    });
    return memory;
  }

  removePuzzle(name: string, card: string): Promise<void> {
    return this.file.change((decks) => {
      const deck = deckIn(decks, name);
      if (deck.kind !== 'puzzles') throw new Error(`${quote(name)} is a repertoire`);
      return withDeck(decks, { ...deck, cards: deck.cards.filter(({ id }) => id !== card) });
    });
  }

  /** Its progress goes with it. */
  remove(name: string): Promise<void> {
    return this.file.change((decks) => {
      const removed = deckIn(decks, name);
      return decks.filter((deck) => deck !== removed);
    });
  }

  /** Writes every deck and its progress, without the paths of this computer. */
  async exportTo(path: string): Promise<void> {
    if (await isSameFile(path, this.file.path))
      throw new Error(`${path} is the progress file itself; choose another name`);
    const decks = await this.file.read();
    await writeDecks(
      path,
      decks.map((deck) => (deck.kind === 'repertoire' ? { ...deck, file: undefined } : deck)),
    );
  }

  /** Merges an export: of two answers to a card the later counts. Resolves with its number of decks. */
  async importFrom(path: string): Promise<number> {
    if ((await stampAt(path)) === undefined)
      throw new Error(`cannot open ${path}: there is no such file`);
    const others = readDecks(path);
    await this.file.change((own) =>
      others.reduce((decks, other) => {
        try {
          return withDeck(decks, merged(decks, other));
        } catch (error) {
          const place = `${path}, deck ${quote(other.name)}`;
          throw new Error(`${place}: ${messageOf(error)}; nothing was read`, { cause: error });
        }
      }, own),
    );
    return others.length;
  }

  /** Reads a repertoire's file again if it has changed. Resolves with why that failed, if it did. */
  private async follow(deck: Deck): Promise<string | undefined> {
    if (deck.kind !== 'repertoire' || !deck.file) return undefined;
    const stamp = await stampAt(deck.file.path);
    if (stamp !== undefined && stamp === deck.file.stamp) return undefined;
    try {
      const games = await readRepertoireFile(deck.file);
      const file = { ...deck.file, stamp };
      await this.file.change((decks) => {
        // It may have been answered, replaced or removed during the reading.
        const now = earlierOf(decks, deck.name, 'repertoire');
        if (!now || now.file?.path !== file.path) return decks;
        return withDeck(decks, repertoireDeck({ ...now, games, file }, now, this.clock()));
      });
      return undefined;
    } catch (error) {
      return `the lines stay as they were last read: ${messageOf(error)}`;
    }
  }
}
