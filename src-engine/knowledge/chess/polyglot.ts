// Polyglot books: entries of 16 bytes, sorted by key. Each has a key of 8 bytes, a move and a weight
// of 2 each, and 4 for learning, all with the high byte first.
import { chess, chessGames } from '../../games/chess/games';
import type { ChessPosition } from '../../games/chess/position';
import type { Game, Position } from '../../games/game';
import type { ByteReader } from '../../storage/byte-source';
import type { BookFormat, BookPosition } from '../book-format';
import type { KnownMove } from '../knowledge';
import { polyglotKey, polyglotMove } from './polyglot-key';

const ENTRY_BYTES = 16;
const MAX_WEIGHT = 0xffff;
/** Codes above a promotion to a queen are invalid. */
const MOVE_LIMIT = 5 << 12;
const CHECKED_ENTRIES = 512;
/** Fewer sorted entries than this could be chance. */
const CONVINCING_ENTRIES = 16;
/** These could pass for a book if they are short or sorted. */
const TEXT_OR_GZIP = /^(?:[\s -\xff]*\cZ?$|\xff\xfe|\xfe\xff|\p{Cc}\x8b\cH)/u;

const GAMES: readonly Game[] = chessGames.filter(({ id }) => id === chess.id || id === 'chess960');

interface Entry {
  readonly key: bigint;
  readonly move: number;
  readonly weight: number;
}

function entryAt(bytes: ByteReader, index: number): Entry {
  const entry = bytes.read(index * ENTRY_BYTES, (index + 1) * ENTRY_BYTES);
  return {
    key: entry.readBigUInt64BE(),
    move: entry.readUInt16BE(8),
    weight: entry.readUInt16BE(10),
  };
}

/** The format has no signature, so a sample of its entries must be in order. Key 0 is for headers. */
function isPolyglot(bytes: ByteReader, count: number): boolean {
  const start = bytes.read(0, Math.min(count, CONVINCING_ENTRIES) * ENTRY_BYTES);
  if (TEXT_OR_GZIP.test(start.toString('latin1'))) return false;
  const checked = Math.min(count, CHECKED_ENTRIES);
  let [last, sound] = [0n, 0];
  for (let nth = 0; nth < checked; nth++) {
    const index = Math.round((nth * (count - 1)) / Math.max(1, checked - 1));
    const { key, move } = entryAt(bytes, index);
    if (key < last || (key > 0n && move >= MOVE_LIMIT)) {
      if (sound < CONVINCING_ENTRIES) return false;
      throw new Error(`the Polyglot book is damaged or unsorted near byte ${index * ENTRY_BYTES}`);
    }
    if (key > last) sound++;
    last = key;
  }
  return sound > 0;
}

function movesAt(bytes: ByteReader, count: number, game: Game, position: Position): KnownMove[] {
  const key = polyglotKey(position as ChessPosition);
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (entryAt(bytes, middle).key < key) low = middle + 1;
    else high = middle;
  }
  const weights = new Map<number, number>();
  for (let index = low; index < count; index++) {
    const entry = entryAt(bytes, index);
    if (entry.key !== key) break;
    weights.set(entry.move, (weights.get(entry.move) ?? 0) + entry.weight);
  }
  // An illegal move belongs to another position with the same key.
  return (weights.size > 0 ? game.legalMoves(position) : []).flatMap((move) => {
    const weight = weights.get(polyglotMove(position as ChessPosition, move));
    return weight === undefined ? [] : { move, weight };
  });
}

function entriesOf({ position, moves }: BookPosition): Buffer {
  const scale = Math.min(1, MAX_WEIGHT / moves[0].weight);
  const bytes = Buffer.alloc(moves.length * ENTRY_BYTES);
  for (const [index, { move, weight }] of moves.entries()) {
    const at = index * ENTRY_BYTES;
    bytes.write(position, at, 'hex');
    bytes.writeUInt16BE(Number(move), at + 8);
    bytes.writeUInt16BE(Math.max(1, Math.round(weight * scale)), at + 10);
  }
  return bytes;
}

export const polyglot: BookFormat = {
  name: 'Polyglot',
  extension: 'bin',
  holds: (game) => GAMES.includes(game),
  open(bytes, size) {
    const count = Math.floor(size / ENTRY_BYTES);
    if (!isPolyglot(bytes, count)) return undefined;
    if (size % ENTRY_BYTES === 0)
      return {
        games: GAMES,
        movesAt: (now, game, position) => movesAt(now, count, game, position),
      };
    if (count < CONVINCING_ENTRIES) return undefined;
    throw new Error('the Polyglot book is cut off in the middle of an entry');
  },
  spell: (_game, position, move) => [
    polyglotKey(position as ChessPosition)
      .toString(16)
      .padStart(16, '0'),
    String(polyglotMove(position as ChessPosition, move)),
  ],
  *write(_game, sorted) {
    for (const position of sorted) yield entriesOf(position);
  },
};
