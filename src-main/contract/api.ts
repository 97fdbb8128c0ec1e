// All that the window may ask of the main process, and the events that it receives.
import type { z } from 'zod';
import type {
  Change,
  CollectionStatus,
  SaveFailure,
} from '../../src-engine/collections/collection';
import type { GameSource } from '../../src-engine/collections/game-source';
import type { Answered } from '../../src-engine/collections/host';
import type {
  EngineDescription,
  LogEntry,
  Report,
  SearchResult,
} from '../../src-engine/engines/engine';
import type { PackedError } from '../../src-engine/engines/rpc';
import type { SavedEngine } from '../../src-engine/engines/saved';
import type { Score } from '../../src-engine/games/score';
import type { BookAnswers, BookEvents, ListedBook } from './books';
import type { CommandId } from './commands';
import type { DatabaseAnswers } from './database';
import type { EndgameAnswers, EndgameEvents } from './endgames';
import type { MatchAnswers, MatchNews } from './match';
import type { PracticeAnswers, PracticeEvents } from './practice';
import type { OnlineAnswers, OnlineEvents } from './online';
import type { PrintAnswers } from './print';
import type { REQUESTS } from './requests';
import type { ReviewAnswers } from './reviews';
import type { Session } from './session';
import type { Preferences } from './settings';

export const REQUEST_CHANNEL = 'kibitzer:request';
export const DROP_CHANNEL = 'kibitzer:drop';
export const EVENT_CHANNEL = 'kibitzer:event';

export interface OpenFile {
  /** The id of its collection. */
  readonly id: string;
  readonly status: CollectionStatus;
}

/** The path is only for showing. */
export interface RecentFile {
  readonly id: number;
  readonly path: string;
}

export interface EngineCatalogue {
  readonly saved: readonly SavedEngine[];
  /** Bundled or installed, and not in the list yet. Their ids are for `addFoundEngine`. */
  readonly found: readonly SavedEngine[];
  /** Counts the changes, since replies and events may overtake each other. */
  readonly revision: number;
}

export interface AddedEngine {
  readonly id: string;
  readonly catalogue: EngineCatalogue;
}

export interface Credit {
  readonly name: string;
  readonly version?: string;
  readonly licence: string;
  readonly note?: string;
  /** The licence in full. */
  readonly text: string;
}

export interface Credits {
  readonly parts: readonly Credit[];
  readonly packages: readonly Credit[];
}

export interface RestoredSession extends Session {
  /** By the ids of the tabs' collections. */
  readonly statuses: Record<string, CollectionStatus>;
  readonly warnings: readonly string[];
}

export interface Startup {
  readonly session: RestoredSession;
  readonly preferences: Preferences;
  readonly engines: EngineCatalogue;
  readonly books: readonly ListedBook[];
  readonly samples: readonly string[];
  readonly recent: readonly RecentFile[];
  readonly warnings: readonly string[];
  readonly machine: {
    readonly platform: string;
    readonly cores: number;
    readonly memoryMb: number;
  };
}

interface Answers
  extends
    BookAnswers,
    DatabaseAnswers,
    EndgameAnswers,
    MatchAnswers,
    OnlineAnswers,
    PracticeAnswers,
    PrintAnswers,
    ReviewAnswers {
  start: Startup;
  listCredits: Credits;
  /** Absent if the user cancelled. */
  chooseFileToAddTo: OpenFile | undefined;
  /** Whether there is such a file yet. */
  openMyGames: boolean;
  createCollection: CollectionStatus;
  callCollection: Answered<unknown>;
  /** Absent unless the text is that of the games last copied. */
  pasteGames: readonly GameSource[] | undefined;
  sendGames: Answered<Change>;
  chooseTarget: { readonly id: number; readonly name: string } | undefined;
  saveCollection: Answered<SaveFailure | undefined>;
  chooseSuite: { readonly name: string; readonly text: string } | undefined;
  /** The name of the file, unless the user cancelled. */
  exportCsv: string | undefined;
  exportPicture: string | undefined;
  addFoundEngine: AddedEngine;
  /** Absent if the user cancelled. */
  browseForEngine: AddedEngine | undefined;
  addEngineCommand: AddedEngine | undefined;
  duplicateEngine: AddedEngine;
  updateEngine: EngineCatalogue;
  describeEngine: EngineDescription;
  openEngine: EngineDescription;
  search: SearchResult;
  evaluate: Score | undefined;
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
export interface Events extends BookEvents, EndgameEvents, OnlineEvents, PracticeEvents {
  command: CommandId;
  closeRequested: undefined;
  problem: string;
  fileOpened: OpenFile;
  collectionChanged: OpenFile;
  recentChanged: readonly RecentFile[];
  enginesChanged: EngineCatalogue;
  /** By the search's number: the engine has been told to think. */
  searchStarted: number;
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
