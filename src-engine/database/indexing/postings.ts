// The position index of a segment: which of its slots reach each position, and with what move next.
// A game is listed once for a position, at its first visit.
//
// The high bits of a key choose a block of 16-bit words. It opens with the number of its rare
// entries, in two words. Each of those is a slot that reaches a position that few others do, after
// 16 more bits of the key: too few to trust, so the game is replayed, which also gives its move.
// The rest are groups: the key's low half, a move, a count, and that many slots.

/** A position in fewer games takes less room without groups. */
const GROUPED_FROM = 4;
/** This makes a block a few pages long, so that little of a page is wasted. */
const BLOCK_ENTRIES = 3000;
const GROUP_HEAD = 4;
const NONE = -1;

/** The positions of some games, one game after another. */
export interface Visits {
  /** For each game, how many it has. */
  readonly counts: Uint16Array;
  /** The low and the high half of each key. */
  readonly keys: Uint32Array;
  readonly moves: Uint16Array;
}

export interface Key {
  readonly low: number;
  readonly high: number;
}

export function blockOf(high: number, bits: number): number {
  return (high >>> 16) >>> (16 - bits);
}

/** Kept for the next segment, since fresh memory costs more than filling it. */
let room = new Int32Array();

/** Three words an entry, block by block and in the order of the slots: low, high, slot and move. */
function scatter(
  all: readonly Visits[],
  isLive: Uint8Array,
  bits: number,
): [Int32Array, Int32Array] {
  const ends = new Int32Array(2 ** bits + 1);
  for (const { keys } of all)
    for (let at = 1; at < keys.length; at += 2) ends[blockOf(keys[at], bits) + 1] += 3;
  for (let block = 1; block < ends.length; block++) ends[block] += ends[block - 1];
  const spans = new Int32Array(2 * 2 ** bits).map((_, at) => ends[at >> 1]);
  if (room.length < ends[2 ** bits]) room = new Int32Array(Math.ceil(1.2 * ends[2 ** bits]));
  const entries = room;
  let slot = 0;
  for (const { counts, keys, moves } of all) {
    for (let game = 0, first = 0; game < counts.length; first += counts[game++], slot++) {
      const end = first + isLive[slot] * counts[game];
      for (let at = first; at < end; at++) {
        const high = keys[2 * at + 1];
        const span = 2 * blockOf(high, bits) + 1;
        const to = spans[span];
        spans[span] = to + 3;
        entries[to] = keys[2 * at];
        entries[to + 1] = high;
        entries[to + 2] = (slot << 16) | moves[at];
      }
    }
  }
  return [entries, spans];
}

/** Packs blocks one after another, in working space that they share. */
class BlockPacker {
  private readonly table: Int32Array;
  /** For each entry: the first entry of its position, or `NONE` for a later visit by its game. */
  private readonly firsts: Int32Array;
  /** For each first entry: its position's games, the last of them, and its latest group. */
  private readonly games: Int32Array;
  private readonly lastSlots: Int32Array;
  private readonly lastGroups: Int32Array;
  /** For each entry: its group, identified by the group's first entry. */
  private readonly groups: Int32Array;
  /** For each group: the position's group before it, its size, and where its next slot goes. */
  private readonly earlierGroups: Int32Array;
  private readonly sizes: Int32Array;
  private readonly cursors: Int32Array;

  constructor(most: number) {
    const list = (): Int32Array => new Int32Array(most);
    this.table = new Int32Array(4 * most + 4);
    [this.firsts, this.games, this.lastSlots, this.lastGroups] = [list(), list(), list(), list()];
    [this.groups, this.earlierGroups, this.sizes, this.cursors] = [list(), list(), list(), list()];
  }

  private findPositions(entries: Int32Array, count: number): void {
    const { table, firsts, games, lastSlots, lastGroups } = this;
    const mask = -1 >>> Math.clz32(2 * count + 1);
    table.fill(NONE, 0, mask + 1);
    for (let at = 0; at < count; at++) {
      const low = entries[3 * at];
      const high = entries[3 * at + 1];
      const slot = entries[3 * at + 2] >>> 16;
      let place = low & mask;
      let first = table[place];
      while (first !== NONE && (entries[3 * first] !== low || entries[3 * first + 1] !== high))
        first = table[(place = (place + 1) & mask)];
      if (first === NONE) {
        table[place] = firsts[at] = at;
        games[at] = 1;
        lastSlots[at] = slot;
        lastGroups[at] = NONE;
      } else if (lastSlots[first] === slot) firsts[at] = NONE;
      else {
        firsts[at] = first;
        games[first]++;
        lastSlots[first] = slot;
      }
    }
  }

  /** Returns the number of rare entries. */
  private findGroups(entries: Int32Array, count: number): number {
    const { firsts, games, lastGroups, groups, earlierGroups, sizes } = this;
    let rare = 0;
    for (let at = 0; at < count; at++) {
      const first = firsts[at];
      if (first === NONE) continue;
      if (games[first] < GROUPED_FROM) {
        groups[at] = NONE;
        rare++;
        continue;
      }
      let group = lastGroups[first];
      while (group !== NONE && (entries[3 * group + 2] ^ entries[3 * at + 2]) & 0xffff)
        group = earlierGroups[group];
      if (group === NONE) {
        earlierGroups[at] = lastGroups[first];
        group = lastGroups[first] = at;
        sizes[at] = 0;
      }
      groups[at] = group;
      sizes[group]++;
    }
    return rare;
  }

  /** Returns the number of words, which is at most two more than five for each entry. */
  pack(entries: Int32Array, words: Uint16Array): number {
    const count = entries.length / 3;
    this.findPositions(entries, count);
    const rare = this.findGroups(entries, count);
    const { firsts, groups, sizes, cursors } = this;
    words[0] = rare;
    words[1] = rare >>> 16;
    let next = 2;
    let end = 2 + 2 * rare;
    for (let at = 0; at < count; at++) {
      if (firsts[at] === NONE) continue;
      const group = groups[at];
      const slot = entries[3 * at + 2] >>> 16;
      if (group === NONE) {
        words[next++] = entries[3 * at + 1];
        words[next++] = slot;
        continue;
      }
      if (group === at) {
        words[end] = entries[3 * at];
        words[end + 1] = entries[3 * at] >>> 16;
        words[end + 2] = entries[3 * at + 2];
        words[end + 3] = sizes[at];
        cursors[at] = end + GROUP_HEAD;
        end += GROUP_HEAD + sizes[at];
      }
      words[cursors[group]++] = slot;
    }
    return end;
  }
}

export function makePostings(
  all: readonly Visits[],
  isLive: Uint8Array,
): { bits: number; blocks: Uint16Array[] } {
  const total = all.reduce((sum, { moves }) => sum + moves.length, 0);
  const bits = Math.ceil(Math.log2(Math.max(1, total / BLOCK_ENTRIES)));
  const [entries, spans] = scatter(all, isLive, bits);
  const lists = Array.from({ length: 2 ** bits }, (_, block) =>
    entries.subarray(spans[2 * block], spans[2 * block + 1]),
  );
  const most = lists.reduce((longest, { length }) => Math.max(longest, length / 3), 0);
  const packer = new BlockPacker(most);
  const words = new Uint16Array(2 + 5 * most);
  return { bits, blocks: lists.map((list) => words.slice(0, packer.pack(list, words))) };
}

/** `onGroup` is called with slots that reach the position, and `onRare` with those that may. */
export function findInBlock(
  words: Uint16Array,
  { low, high }: Key,
  onGroup: (move: number, slots: Uint16Array) => void,
  onRare: (slot: number) => void,
): void {
  const firstGroup = Math.min(words.length, 2 + 2 * (words[0] + 0x10000 * words[1]));
  let isGrouped = false;
  for (let at = firstGroup; at < words.length; at += GROUP_HEAD + words[at + 3]) {
    if (words[at] !== (low & 0xffff) || words[at + 1] !== low >>> 16) continue;
    isGrouped = true;
    onGroup(words[at + 2], words.subarray(at + GROUP_HEAD, at + GROUP_HEAD + words[at + 3]));
  }
  const check = high & 0xffff;
  // Two positions of one game may have the same check, and their entries then stand together.
  for (let at = 2, last = NONE; !isGrouped && at < firstGroup; at += 2)
    if (words[at] === check && words[at + 1] !== last) onRare((last = words[at + 1]));
}
