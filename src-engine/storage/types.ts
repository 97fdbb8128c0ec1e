/** Latin-1 files are read as its superset, Windows-1252, which is what their authors used. */
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1251',
  'cp866',
] as const;
export type Encoding = (typeof ENCODINGS)[number];

export type Column = 'first' | 'second' | 'event' | 'date' | 'result';

/** A line of the game list. `first` and `second` are the players of sides 0 and 1. */
export type GameSummary = { readonly index: number } & Readonly<Record<Column, string>>;

export interface ListQuery {
  readonly filter?: Partial<Record<'player' | 'event' | 'date' | 'result', string>>;
  readonly sort?: { readonly column: Column; readonly descending: boolean };
}

export interface ListPage {
  /** How many games pass the filter. */
  readonly total: number;
  readonly rows: readonly GameSummary[];
}

export interface FileStatus {
  readonly path: string;
  readonly format: string;
  readonly encoding: Encoding;
  /** Set where the user has overridden the guess. */
  readonly chosenEncoding?: Encoding;
  /** Differs once the file has been written again. */
  readonly stamp: string;
  /** Such a file is in a binary format, and can be saved only under another name. */
  readonly isImported: boolean;
  readonly games: number;
  /** From 0 to 1. */
  readonly progress: number;
  readonly indexing: boolean;
}

export interface GameText {
  readonly text: string;
  readonly firstLine: number;
  /** The variant that the file as a whole suggests. */
  readonly likely?: string;
}

/** New text for the game at `index`. An index past the file's end adds a game. */
export interface GameEdit {
  readonly index: number;
  readonly text: string;
}

export interface SaveOptions {
  /** Rewrites the whole file as UTF-8. */
  readonly toUtf8?: boolean;
  /** Replaces the file even though another program has changed it. */
  readonly overwrite?: boolean;
  /** Changes the format even though the new one cannot hold everything. */
  readonly acceptsLoss?: boolean;
}

export interface SaveFailure {
  /** `gone` is `changed` for a file too large to have been kept in memory. */
  readonly kind: 'encoding' | 'changed' | 'gone' | 'loss' | 'system';
  readonly message: string;
}
