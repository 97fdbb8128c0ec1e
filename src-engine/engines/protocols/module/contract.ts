import type { Game, Move, Position } from '../../../games/game';
import type {
  EngineDescription,
  OptionValue,
  Report,
  SearchRequest,
  SearchResult,
} from '../../engine';

type Eventually<T> = T | Promise<T>;

/** A search's request, already checked and played out. */
export interface SearchContext {
  readonly game: Game;
  /** The position to search. */
  readonly position: Position;
  /** The moves to choose from. There is at least one. */
  readonly candidates: readonly Move[];
}

/**
 * The default export of a `module:PATH` engine, or what a function so exported returns. It is the
 * Engine contract with every part but the search left optional, so any `Engine` will do.
 */
export interface EngineModule {
  describe?(): Eventually<Partial<EngineDescription>>;
  setOption?(name: string, value?: OptionValue): Eventually<void>;
  newGame?(game: string): Eventually<void>;
  search(
    request: SearchRequest,
    control: { readonly signal: AbortSignal; readonly onReport: (report: Partial<Report>) => void },
    context: SearchContext,
  ): Eventually<Partial<SearchResult>>;
  close?(): Eventually<void>;
}
