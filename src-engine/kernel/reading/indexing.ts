// What a database needs of a line: its moves in two bytes each, what to index it by, and whether
// it passes through a pattern. `replay/line-index.ts` is the other side, and has the same layout.
import { Frame } from '../search/frame';
import { Thread } from '../search/memory';
import { generateAll } from '../search/picker';
import { Position } from '../search/position';
import { Line, TEXT } from './line';

// These take the place of the text, once that has been read.
const CODES: usize = TEXT;
const IMAGE_CODES: usize = CODES + 4096;
const LEAST_COUNTS: usize = IMAGE_CODES + 4096;
const LISTED_MOVES: usize = LEAST_COUNTS + 64;
const CONDITIONS: usize = LISTED_MOVES + 8192;
const LINES: usize = CONDITIONS + 16384;
const MAX_ROLES = 6;
const CONDITION_BYTES: usize = 32;
const NOT_FOUND = -1;

enum IndexCommand {
  Follow,
  Index,
  ListMoves,
  Scan,
}

enum Test {
  Pieces,
  Count,
  Turn,
  /** Marks a match: all the conditions before it have held. */
  Match,
  /** No alternative is left. */
  End,
}

/** One test of a position. Several sets of them may follow each other, as alternatives. */
@unmanaged
@final
class Condition {
  test: Test = 0;
  side: i32 = 0;
  role: i32 = 0;
  /** The number of the first condition of the next alternative. */
  otherwise: i32 = 0;
  /** The squares to look at, or the least count. */
  first: u64 = 0;
  /** What must stand there, or the greatest count. */
  second: u64 = 0;

  @inline static at(index: i32): Condition {
    return changetype<Condition>(Thread.base + CONDITIONS + usize(index) * CONDITION_BYTES);
  }

  @inline holds<P extends Position>(position: P): bool {
    if (this.test == Test.Pieces)
      return (position.pieces(this.side, this.role) & this.first) == this.second;
    if (this.test == Test.Turn) return Line.sideToMove<P>(position) == this.side;
    return u64(position.count(this.side, this.role)) - this.first <= this.second - this.first;
  }
}

class Stored {
  @inline static code(word: i32): i32 {
    return i32(load<u16>(Thread.base + (word << 1), LINES));
  }

  @inline static note<P extends Position>(position: P, index: i32, move: i32): void {
    const code = position.packMove(move);
    store<u16>(Thread.base + (index << 1), u16(code), CODES);
    store<u16>(Thread.base + (index << 1), u16(position.imageMove(code)), IMAGE_CODES);
  }
}

/** Makes a stored line the current one, as if it had been read. */
function follow<P extends Position>(position: P, word: i32, plies: i32): i32 {
  position.rewind();
  Line.begin<P>(position);
  for (let ply = 0; ply < plies; ply++)
    Line.play<P>(position, position.unpackMove(Stored.code(word + ply)));
  return plies;
}

function lowerCounts<P extends Position>(position: P): void {
  for (let role = 0; role < position.roles(); role++) {
    for (let side = 0; side < 2; side++) {
      const at = Thread.base + LEAST_COUNTS + side * MAX_ROLES + role;
      store<u8>(at, u8(min(i32(load<u8>(at)), position.count(side, role))));
    }
  }
}

/** Walks the current line back to its start. Returns its length as the game numbers its moves. */
function index<P extends Position>(position: P): i32 {
  const plies = Line.plies;
  let length = i32(plies > 0);
  v128.store(Thread.base, i8x16.splat(-1), LEAST_COUNTS);
  store<u16>(Thread.base + (plies << 1), 0, IMAGE_CODES);
  lowerCounts<P>(position);
  for (let ply = plies - 1; ; ply--) {
    if (position.hasSymmetries()) Line.storeKey<P>(position, position.imageKey());
    if (ply < 0) break;
    const move = Line.lastMove;
    const after = Line.sideToMove<P>(position);
    position.unmake();
    Line.plies = ply;
    length += i32(ply < plies - 1) & i32(after < Line.sideToMove<P>(position));
    if (!position.keepsCounts(move)) lowerCounts<P>(position);
    Stored.note<P>(position, ply, move);
  }
  return length;
}

/** The legal moves where the current line ends: as the search has them, packed, and in the image. */
function listMoves<P extends Position>(position: P): i32 {
  const list = Frame.at(0).moves;
  generateAll<P>(position, list);
  for (let at = 0; at < list.length; at++) {
    store<i32>(Thread.base + (at << 2), list.at(at), LISTED_MOVES);
    Stored.note<P>(position, at, list.at(at));
  }
  return list.length;
}

/** The first ply at which a stored line meets the conditions. */
function scan<P extends Position>(position: P, word: i32, plies: i32): i32 {
  position.rewind();
  for (let ply = 0; ; ply++) {
    let at = 0;
    let condition = Condition.at(0);
    while (condition.test < Test.Match) {
      at = condition.holds<P>(position) ? at + 1 : condition.otherwise;
      condition = Condition.at(at);
    }
    if (condition.test == Test.Match) return ply;
    if (ply == plies) break;
    position.skim(position.unpackMove(Stored.code(word + ply)));
  }
  return NOT_FOUND;
}

export function runIndexCommand<P extends Position>(
  position: P,
  command: IndexCommand,
  first: i32,
  second: i32,
): i32 {
  switch (command) {
    case IndexCommand.Follow:
      return follow<P>(position, first, second);
    case IndexCommand.Index:
      return index<P>(position);
    case IndexCommand.ListMoves:
      return listMoves<P>(position);
    default:
      return scan<P>(position, first, second);
  }
}
