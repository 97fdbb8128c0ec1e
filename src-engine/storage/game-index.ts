import type { Span } from '../records/format';
import type { Column, GameSummary, ListPage, ListQuery } from './types';

const COLUMNS: readonly Column[] = ['first', 'second', 'event', 'date', 'result'];
const FIRST_CAPACITY = 1024;
const PLACE_FIELDS = 3;

function searchable(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Where each game lies in its file, and what the list shows of it, in a few bytes a game. */
export class GameIndex {
  count = 0;
  private places = new Float64Array(FIRST_CAPACITY * PLACE_FIELDS);
  private cells = new Uint32Array(FIRST_CAPACITY * COLUMNS.length);
  /** Each distinct value is kept once, undecoded, since the encoding is settled only at the end. */
  private readonly values: string[] = [];
  private readonly valueIds = new Map<string, number>();
  private selection?: { key: string; indexes: Uint32Array };

  constructor(private readonly decode: (value: string) => string) {}

  add(span: Span, firstLine: number, summary: Readonly<Record<Column, string>>): void {
    if ((this.count + 1) * PLACE_FIELDS > this.places.length) this.grow();
    this.places.set([span.start, span.end, firstLine], this.count * PLACE_FIELDS);
    let cell = this.count * COLUMNS.length;
    for (const column of COLUMNS) this.cells[cell++] = this.intern(summary[column]);
    this.count++;
  }

  place(index: number): Span & { firstLine: number } {
    const [start, end, firstLine] = this.places.subarray(index * PLACE_FIELDS);
    return { start, end, firstLine };
  }

  list(query: ListQuery, start: number, end: number): ListPage {
    const isPlain = !query.sort && !Object.values(query.filter ?? {}).some(Boolean);
    const indexes = isPlain ? undefined : this.select(query);
    const total = indexes?.length ?? this.count;
    const rows: GameSummary[] = [];
    for (let at = start; at < Math.min(end, total); at++)
      rows.push(this.summary(indexes?.[at] ?? at));
    return { total, rows };
  }

  private summary(index: number): GameSummary {
    const [first, second, event, date, result] = COLUMNS.map((column) =>
      this.decode(this.values[this.valueId(index, column)]),
    );
    return { index, first, second, event, date, result };
  }

  private valueId(index: number, column: Column): number {
    return this.cells[index * COLUMNS.length + COLUMNS.indexOf(column)];
  }

  private grow(): void {
    const { places, cells } = this;
    this.places = new Float64Array(places.length * 2);
    this.places.set(places);
    this.cells = new Uint32Array(cells.length * 2);
    this.cells.set(cells);
  }

  private intern(value: string): number {
    let id = this.valueIds.get(value);
    if (id === undefined) {
      // A slice would keep the whole chunk of the file that it was cut from alive.
      const copy = Buffer.from(value, 'utf16le').toString('utf16le');
      id = this.values.push(copy) - 1;
      this.valueIds.set(copy, id);
    }
    return id;
  }

  private select(query: ListQuery): Uint32Array {
    const key = JSON.stringify([this.count, query]);
    if (this.selection?.key === key) return this.selection.indexes;
    let indexes = new Uint32Array(this.count).map((_, index) => index);
    for (const [field, wanted] of Object.entries(query.filter ?? {})) {
      const columns: Column[] = field === 'player' ? ['first', 'second'] : [field as Column];
      if (wanted) indexes = indexes.filter(this.matcher(columns, wanted));
    }
    if (query.sort) indexes = this.sorted(indexes, query.sort.column, query.sort.descending);
    this.selection = { key, indexes };
    return indexes;
  }

  /** Every word of `wanted` must occur in one of the columns. */
  private matcher(columns: readonly Column[], wanted: string): (index: number) => boolean {
    const texts = new Array<string | undefined>(this.values.length);
    const textOf = (id: number): string => (texts[id] ??= searchable(this.decode(this.values[id])));
    const words = searchable(wanted).split(/[\s,]+/);
    return (index) =>
      words.every((word) =>
        columns.some((column) => textOf(this.valueId(index, column)).includes(word)),
      );
  }

  /** A counting sort by each value's rank, so that equal values keep the file's order. */
  private sorted(
    indexes: Uint32Array,
    column: Column,
    descending: boolean,
  ): Uint32Array<ArrayBuffer> {
    const ids = indexes.map((index) => this.valueId(index, column));
    const slots = new Uint32Array(this.values.length);
    for (const id of ids) slots[id]++;
    const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
    const distinct = [...slots.keys()]
      .filter((id) => slots[id] > 0)
      .map((id) => ({ id, text: this.decode(this.values[id]) }))
      .sort((a, b) => collator.compare(a.text, b.text) * (descending ? -1 : 1));
    let next = 0;
    for (const { id } of distinct) [slots[id], next] = [next, next + slots[id]];
    const sorted = new Uint32Array(indexes.length);
    ids.forEach((id, at) => (sorted[slots[id]++] = indexes[at]));
    return sorted;
  }
}
