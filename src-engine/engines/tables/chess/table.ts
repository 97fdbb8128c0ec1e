// One Syzygy file: results (`.rtbw`) or distances (`.rtbz`) for one set of pieces. It has a part
// for each side to move that it holds and, with pawns, for each file of the leading pawn.
import { type PagedFile } from '../paged-file';
import { Damage } from '../steady-file';
import { Stored } from '../prober';
import { CHECKSUM_BYTES } from './checksum';
import { BLACK, materialKey, mirrorKey, MOST_PIECES, PAWN, type Placement } from './material';
import { edgeFileOf, leadingPawn, MIRROR_RANKS, Numbering } from './numbering';
import { Values } from './values';

export type Kind = 'results' | 'distances';

const MAGIC: Record<Kind, number> = { results: 0x5d23e871, distances: 0xa50c66d7 };
export const ALIGNMENT = 64;

// The flags of a file.
const IS_LOPSIDED = 1;
const HAS_PAWNS = 2;
// The flags of a part that holds distances.
const BLACK_MOVES = 1;
const IS_MAPPED = 2;
const WINS_IN_PLIES = 4;
const LOSSES_IN_PLIES = 8;
const HAS_WIDE_MAPS = 16;

/** A part stores a distance as its place in a list. It has a list for each of these. */
const MAPPED_RESULTS = [Stored.Win, Stored.Loss, Stored.SpoiledWin, Stored.SpoiledLoss];

interface Part {
  readonly numbering: Numbering;
  readonly values: Values;
  readonly maps: number[][];
}

export interface StoredDistance {
  readonly plies: number;
  /** The table counts whole moves, so the truth may be one ply more. */
  readonly isRounded: boolean;
}

const aligned = (offset: number, unit: number): number => Math.ceil(offset / unit) * unit;
const sorted = (pieces: readonly number[]): string => [...pieces].sort((a, b) => a - b).join();

/** Returns where the maps end. */
function readMaps(file: PagedFile, start: number, { values, maps }: Part): number {
  if (!(values.flags & IS_MAPPED)) return start;
  const width = values.flags & HAS_WIDE_MAPS ? 2 : 1;
  const read = (at: number): number => (width === 2 ? file.uint16(at) : file.uint8(at));
  let offset = aligned(start, width);
  while (maps.length < MAPPED_RESULTS.length) {
    const length = read(offset);
    maps.push(Array.from({ length }, (_, at) => read(offset + width * (at + 1))));
    offset += width * (length + 1);
  }
  return offset;
}

const squares = new Int32Array(MOST_PIECES);

/** Copies the squares of the first `count` of `pieces`, with the colours exchanged if need be. */
function gather(placement: Placement, pieces: Int32Array, count: number, isFlipped: boolean): void {
  for (let at = 0, from = 0; at < count; at++, from++) {
    if (at > 0 && pieces[at] !== pieces[at - 1]) from = 0;
    const piece = isFlipped ? pieces[at] ^ BLACK : pieces[at];
    while (placement.pieces[from] !== piece) from++;
    squares[at] = placement.squares[from] ^ (isFlipped ? MIRROR_RANKS : 0);
  }
}

/** The constructor and the methods throw `Damage`. */
export class SyzygyTable {
  /** By the leading pawn's file, then by the side to move. */
  private readonly parts: Part[];
  private readonly sides: number;
  private readonly key: number;
  private readonly isSymmetric: boolean;
  private readonly leadingPawns: number;

  /** `material` is what the file's name promises. */
  constructor(file: PagedFile, kind: Kind, material: readonly number[]) {
    if (file.uint32(0) !== MAGIC[kind]) throw new Damage(`it is not a Syzygy table of ${kind}`);
    const pawnGroups = new Set(material.filter((piece) => (piece & ~BLACK) === PAWN)).size;
    this.isSymmetric = materialKey(material) === mirrorKey(materialKey(material));
    this.sides = kind === 'results' && !this.isSymmetric ? 2 : 1;
    const flags = file.uint8(4);
    const hasOtherSides = kind === 'results' && Boolean(flags & IS_LOPSIDED) === this.isSymmetric;
    if (hasOtherSides || Boolean(flags & HAS_PAWNS) !== pawnGroups > 0)
      throw new Damage('it holds another ending than its name says');

    // Each byte of a list of pieces has White's turn in its low half and Black's in its high half.
    const placeCount = Math.max(1, pawnGroups);
    const length = placeCount + material.length;
    const files = pawnGroups > 0 ? 4 : 1;
    const lists = Array.from({ length: files * this.sides }, (_, part) => {
      const start = 5 + Math.floor(part / this.sides) * length;
      const shift = 4 * (part % this.sides);
      return Array.from({ length }, (_, at) => (file.uint8(start + at) >> shift) & 15);
    });
    const pieces = lists[0].slice(placeCount);
    const isNamed = [0, BLACK].some(
      (flip) => sorted(material.map((p) => p ^ flip)) === sorted(pieces),
    );
    const areAlike = lists.every(
      (list) =>
        sorted(list.slice(placeCount)) === sorted(pieces) &&
        (pawnGroups === 0 || list[placeCount] === pieces[0]),
    );
    if (!isNamed || !areAlike) throw new Damage('it holds another ending than its name says');
    this.key = materialKey(pieces);
    this.leadingPawns = pawnGroups > 0 ? pieces.filter((piece) => piece === pieces[0]).length : 0;

    let offset = aligned(5 + files * length, 2);
    this.parts = lists.map((list, part) => {
      const places = list.slice(0, placeCount);
      const numbering = new Numbering(
        list.slice(placeCount),
        places,
        Math.floor(part / this.sides),
      );
      const values = new Values(file, offset, numbering.size);
      offset = values.end;
      return { numbering, values, maps: [] };
    });
    if (kind === 'distances') for (const part of this.parts) offset = readMaps(file, offset, part);
    if (this.placeAreas(aligned(offset, 2)) + CHECKSUM_BYTES > file.size)
      throw new Damage('it is cut off');
  }

  result(placement: Placement): Stored {
    const isFlipped = this.isFlipped(placement);
    const value = this.valueIn(this.partFor(placement, isFlipped), placement, isFlipped);
    if (value > Stored.Win - Stored.Loss) throw new Damage('it holds an impossible result');
    return value + Stored.Loss;
  }

  /** For a `result` that is no draw. Absent if the table holds only the other side's turn. */
  distance(placement: Placement, result: Stored): StoredDistance | undefined {
    const isFlipped = this.isFlipped(placement);
    const part = this.partFor(placement, isFlipped);
    const { flags, isConstant } = part.values;
    const holdsBoth = this.isSymmetric && this.leadingPawns === 0;
    if (!holdsBoth && (flags & BLACK_MOVES) !== (placement.turn ^ Number(isFlipped)))
      return undefined;
    const stored = isConstant ? 0 : this.valueIn(part, placement, isFlipped);
    const value = flags & IS_MAPPED ? part.maps[MAPPED_RESULTS.indexOf(result)].at(stored) : stored;
    if (value === undefined) throw new Damage('it holds an impossible distance');
    const inPlies =
      result === Stored.Win ? WINS_IN_PLIES : result === Stored.Loss ? LOSSES_IN_PLIES : 0;
    const isRounded = !(flags & inPlies);
    return { plies: 1 + (isRounded ? 2 * value : value), isRounded };
  }

  /** All the indexes come first, then all the counts, then the blocks. Returns where they end. */
  private placeAreas(start: number): number {
    let offset = start;
    for (const { values } of this.parts) offset = (values.indexStart = offset) + values.indexBytes;
    for (const { values } of this.parts)
      offset = (values.countsStart = offset) + values.countsBytes;
    for (const { values } of this.parts)
      offset = (values.blocksStart = aligned(offset, ALIGNMENT)) + values.blocksBytes;
    return offset;
  }

  /** A table holds each ending with one choice of colours, and an even one with White to move. */
  private isFlipped({ key, turn }: Placement): boolean {
    return this.isSymmetric ? turn === 1 : key !== this.key;
  }

  private partFor(placement: Placement, isFlipped: boolean): Part {
    const { parts, sides, leadingPawns } = this;
    const side = sides === 2 ? placement.turn ^ Number(isFlipped) : 0;
    if (leadingPawns === 0) return parts[side];
    gather(placement, parts[0].numbering.pieces, leadingPawns, isFlipped);
    return parts[sides * edgeFileOf(leadingPawn(squares, leadingPawns)) + side];
  }

  private valueIn({ numbering, values }: Part, placement: Placement, isFlipped: boolean): number {
    gather(placement, numbering.pieces, placement.count, isFlipped);
    return values.at(numbering.numberOf(squares));
  }
}
