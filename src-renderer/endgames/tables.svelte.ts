import type { ExactSource } from '../../src-engine/games/exact-result';
import type { Game, Position } from '../../src-engine/games/game';
import { mainLineSource, type LookUpLine } from '../../src-engine/play/exact-lines';
import type { GameRecord } from '../../src-engine/records/record';
import type { TableListing, TableWork } from '../../src-main/contract/endgames';
import { ask, on } from '../state/bridge';

/** The user's endgame tables, as the main process last reported them. */
class WindowTables {
  listing: TableListing = $state.raw({
    folders: [],
    pieces: {},
    buildable: [],
    addable: [],
    stamp: '',
    revision: 0,
  });
  work: TableWork | undefined = $state.raw();
  /** Changes whenever an answer might. */
  readonly stamp = $derived(this.listing.stamp);
  private onChange?: () => void;

  get damagedCount(): number {
    return this.listing.folders.reduce((sum, { damaged }) => sum + damaged.length, 0);
  }

  piecesFor(game: Game): number {
    return this.listing.pieces[game.id] ?? 0;
  }

  mayHave(game: Game, position: Position): boolean {
    const most = this.piecesFor(game);
    return most > 0 && game.census(position).pieces <= most;
  }

  /** `onChange` is called after each later change to the files. */
  async start(onChange: () => void): Promise<void> {
    on('tablesChanged', (listing) => this.take(listing));
    on('tableWork', (work) => (this.work = work));
    const { listing, work } = await ask('listTables', false);
    this.take(listing);
    [this.work, this.onChange] = [work, onChange];
  }

  async refresh(): Promise<void> {
    this.take((await ask('listTables', true)).listing);
  }

  private take(listing: TableListing): void {
    const before = this.listing;
    if (listing.revision <= before.revision) return;
    this.listing = listing;
    if (listing.stamp !== before.stamp) this.onChange?.();
  }
}

export const tables = new WindowTables();

export const lookUpEnding: LookUpLine = (line) => ask('lookUpEnding', line);

/** For the positions of a record's main line. */
export function tablesFor(record: GameRecord): ExactSource {
  return mainLineSource(record, lookUpEnding, () => tables.piecesFor(record.game));
}
