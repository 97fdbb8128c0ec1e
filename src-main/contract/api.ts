import type { z } from 'zod';
import type { FoundEngine } from '../../src-engine/engines/discover';
import type {
  EngineDescription,
  LogEntry,
  Report,
  SearchResult,
} from '../../src-engine/engines/engine';
import type { PackedError } from '../../src-engine/engines/rpc';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Score } from '../../src-engine/games/score';
import type { FileStatus, GameText, ListPage, SaveFailure } from '../../src-engine/storage/types';
import type { CommandId } from './commands';
import type { JournalledTab } from './journal';
import type { MatchListing, MatchNews } from './match';
import type { REQUESTS } from './requests';
import type { Preferences } from './settings';

export const REQUEST_CHANNEL = 'kibitzer:request';
export const DROP_CHANNEL = 'kibitzer:drop';
export const EVENT_CHANNEL = 'kibitzer:event';

export interface OpenFile extends FileStatus {
  readonly id: number;
  readonly name: string;
  /** Samples belong to the app, so saving one asks for a place. */
  readonly isSample: boolean;
}

export interface EngineCatalogue {
  readonly saved: readonly SavedEngine[];
  /** Installed on this machine and not in the list yet. */
  readonly found: readonly FoundEngine[];
}

export interface RecoveredTab extends JournalledTab {
  readonly file?: OpenFile;
  /** The tab's file, if that is no longer the one that the games were edited in. */
  readonly lostPath?: string;
}

export interface Startup {
  readonly recovered: readonly RecoveredTab[];
  readonly preferences: Preferences;
  readonly engines: EngineCatalogue;
  readonly samples: readonly string[];
  readonly recent: readonly string[];
  readonly warnings: readonly string[];
  readonly machine: {
    readonly platform: string;
    readonly cores: number;
    readonly memoryMb: number;
  };
}

interface Answers {
  start: Startup;
  listGames: ListPage;
  readGame: GameText;
  reopenFile: OpenFile;
  /** Absent if the user cancelled. */
  chooseTarget: { readonly id: number; readonly format: string } | undefined;
  chooseSuite: { readonly name: string; readonly text: string } | undefined;
  /** The name of the file, unless the user cancelled. */
  exportCsv: string | undefined;
  exportPicture: string | undefined;
  saveFile: { readonly file: OpenFile } | { readonly failure: SaveFailure };
  /** The new engine's id, unless the user cancelled. */
  addFoundEngine: string;
  browseForEngine: string | undefined;
  addEngineCommand: string | undefined;
  duplicateEngine: string;
  describeEngine: EngineDescription;
  openEngine: EngineDescription;
  search: SearchResult;
  evaluate: Score | undefined;
  listMatches: readonly MatchListing[];
  chooseOpenings: string | undefined;
  createMatch: MatchListing;
  readMatchGame: string;
}

export type RequestName = keyof typeof REQUESTS;
export type Payload<N extends RequestName> = z.infer<(typeof REQUESTS)[N]>;
export type Answer<N extends RequestName> = N extends keyof Answers ? Answers[N] : void;
export type Handlers<N extends RequestName = RequestName> = {
  readonly [Name in N]: (payload: Payload<Name>) => Answer<Name> | Promise<Answer<Name>>;
};

/** Electron rewrites the message of a rejected request, so a failure travels as a value. */
export type Reply<T> = { readonly value: T } | { readonly error: PackedError };

/** What the main process tells the window unasked. */
export interface Events {
  command: CommandId;
  closeRequested: undefined;
  problem: string;
  fileOpened: OpenFile;
  fileChanged: OpenFile;
  recentChanged: readonly string[];
  enginesChanged: EngineCatalogue;
  reports: { readonly slot: number; readonly search: number; readonly reports: readonly Report[] };
  engineLog: { readonly slot: number; readonly entries: readonly LogEntry[] };
  matchNews: MatchNews;
  engineFailed: { readonly slot: number; readonly error: PackedError };
}

export type Emit = <N extends keyof Events>(name: N, payload: Events[N]) => void;

/** All that the preload gives to the page. */
export interface Bridge {
  request<N extends RequestName>(name: N, payload: Payload<N>): Promise<Reply<Answer<N>>>;
  listen(listener: Emit): void;
  openDropped(file: File): void;
}
