// The game list: its filters and its order are those of a file's list.
import type { Filter, ListQuery } from '../../collections/collection';
import { testOf } from '../../collections/filters';
import type { Column } from '../../records/summary';
import type { Segment } from '../storage/segment';
import type { Snapshot } from '../storage/snapshot';
import type { Store } from '../storage/store';
import type { Task } from '../task';
import type { Searcher } from './search';

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

/** Returns a segment's flags for one of the list's filters. */
function listFilter(filter: Filter, wanted: string): (segment: Segment) => Uint8Array {
  const { columns, conditions } = testOf(filter, wanted);
  const all = 2 ** conditions.length - 1;
  const masks = new Map<string, number>();
  const maskOf = (text: string): number => {
    let mask = masks.get(text);
    mask ??= conditions.reduce((bits, holds, bit) => (holds(text) ? bits | (1 << bit) : bits), 0);
    masks.set(text, mask);
    return mask;
  };
  return (segment) =>
    segment.keep(`list ${filter}`, wanted, () => {
      const met = new Int32Array(segment.slots);
      for (const name of columns) {
        const { keys, texts } = segment.column(name);
        const byKey = texts.map(maskOf);
        for (let slot = 0; slot < met.length; slot++) met[slot] |= byKey[keys[slot]];
      }
      return new Uint8Array(met.length).map((_, slot) => Number(met[slot] === all));
    });
}

/** A counting sort, so that equal values keep their order. Empty values come last either way. */
function sorted(
  { segments, order, idLimit }: Snapshot,
  column: Column,
  descending: boolean,
): Uint32Array {
  const ranks = new Map<string, number>();
  for (const segment of segments)
    for (const text of segment.column(column).texts) ranks.set(text, 0);
  const texts = [...ranks.keys()].sort(collator.compare);
  if (descending) texts.reverse();
  let rank = 0;
  texts.forEach((text, at) => {
    if (at > 0 && collator.compare(texts[at - 1], text) !== 0) rank++;
    ranks.set(text, rank);
  });
  ranks.set('', rank + 1);
  const rankById = new Uint32Array(idLimit);
  for (const segment of segments) {
    const [{ keys, texts: own }, { ids }] = [segment.column(column), segment];
    const byKey = own.map((text) => ranks.get(text) ?? 0);
    for (let slot = 0; slot < ids.length; slot++) rankById[ids[slot]] = byKey[keys[slot]];
  }
  const ends = new Uint32Array(rank + 3);
  for (let at = 0; at < order.length; at++) ends[rankById[order[at]] + 1]++;
  for (let at = 1; at < ends.length; at++) ends[at] += ends[at - 1];
  const ids = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) ids[ends[rankById[order[at]]]++] = order[at];
  return ids;
}

function inOrder(snapshot: Snapshot, { sort }: ListQuery): Uint32Array {
  if (!sort) return snapshot.order;
  const key = `${sort.column} ${sort.descending}`;
  if (snapshot.sorted?.key !== key)
    snapshot.sorted = { key, ids: sorted(snapshot, sort.column, sort.descending) };
  return snapshot.sorted.ids;
}

function select(
  snapshot: Snapshot,
  query: ListQuery,
  passing: ReadonlyMap<Segment, Uint8Array>,
): Uint32Array {
  const isListed = new Uint8Array(snapshot.idLimit);
  let count = 0;
  for (const segment of snapshot.segments) {
    const [flags = new Uint8Array(), { ids }] = [passing.get(segment), segment];
    for (let slot = 0; slot < flags.length; slot++) {
      if (flags[slot] === 0 || ids[slot] === 0) continue;
      isListed[ids[slot]] = 1;
      count++;
    }
  }
  const order = inOrder(snapshot, query);
  const listed = new Uint32Array(count);
  for (let at = 0, to = 0; to < count && at < order.length; at++)
    if (isListed[order[at]]) listed[to++] = order[at];
  return listed;
}

/** Games may come and go between its steps. The answer is true of the moment when it is given. */
export async function listIds(
  store: Store,
  query: ListQuery,
  searcher: Searcher | undefined,
  task: Task,
): Promise<Uint32Array> {
  const filters = Object.entries(query.filter ?? {}).flatMap(([filter, wanted]) =>
    wanted?.trim() ? [listFilter(filter as Filter, wanted)] : [],
  );
  if (!searcher && filters.length === 0)
    return store.read((snapshot) => inOrder(snapshot, query).slice());
  const passing = new Map<Segment, Uint8Array>();
  let fraction = 0;
  const step = (snapshot: Snapshot): Uint32Array | undefined => {
    for (const [at, segment] of snapshot.segments.entries()) {
      if (passing.has(segment)) continue;
      fraction = at / snapshot.segments.length;
      let flags = searcher ? searcher.found(segment, task) : new Uint8Array(segment.slots).fill(1);
      if (!flags) return undefined;
      for (const own of filters.map((filter) => filter(segment)))
        flags = flags.map((flag, slot) => flag & own[slot]);
      passing.set(segment, flags);
      if (task.isDue && at + 1 < snapshot.segments.length) return undefined;
    }
    return select(snapshot, query, passing);
  };
  for (;;) {
    await task.pause(fraction);
    const ids = store.read(step);
    if (ids) return ids;
  }
}
