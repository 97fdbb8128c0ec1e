import type { Limits, SearchRequest } from '../engines/engine';
import { historyAt } from '../records/navigate';
import type { GameRecord, Path } from '../records/record';

/** The request to search a place in a record. */
export function requestAt({ game, root }: GameRecord, path: Path, limits?: Limits): SearchRequest {
  const { start, moves } = historyAt(root, path);
  return { game: game.id, position: game.makePosition(start.position), moves, limits };
}
