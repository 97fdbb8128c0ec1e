import { SvelteMap } from 'svelte/reactivity';
import type { GameSummary, ListQuery } from '../../src-engine/storage/types';
import { ask } from '../state/bridge';
import { notices } from '../state/notices.svelte';

const PAGE_ROWS = 100;
const KEPT_PAGES = 12;

/** The part of a file's list that is in view, fetched a page at a time. */
export class GameRows {
  total = $state(0);
  private readonly pages = new SvelteMap<number, readonly GameSummary[]>();
  /** Pages that are current or on their way. */
  private wanted: number[] = [];
  private source?: { file: number; query: ListQuery };

  /** Starts afresh. The old rows stay in view until their replacements arrive. */
  reset(file: number, query: ListQuery): void {
    this.source = { file, query };
    this.wanted = [];
    this.fetch(0);
  }

  at(row: number): GameSummary | undefined {
    return this.pages.get(Math.floor(row / PAGE_ROWS))?.[row % PAGE_ROWS];
  }

  need(row: number): void {
    this.fetch(Math.floor(row / PAGE_ROWS));
  }

  private fetch(page: number): void {
    const { source } = this;
    if (!source || this.wanted.includes(page)) return;
    this.wanted = [...this.wanted.slice(1 - KEPT_PAGES), page];
    ask('listGames', { ...source, start: page * PAGE_ROWS, count: PAGE_ROWS }).then(
      ({ total, rows }) => {
        if (source.query !== this.source?.query) return;
        for (const kept of [...this.pages.keys()])
          if (!this.wanted.includes(kept)) this.pages.delete(kept);
        this.pages.set(page, rows);
        this.total = total;
      },
      (error: unknown) => this.source && notices.report(error),
    );
  }

  close(): void {
    this.source = undefined;
  }
}
