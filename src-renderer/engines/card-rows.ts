/** In pixels, as the cards are drawn. */
const HEADER_HEIGHT = 30;
export const ROW_HEIGHT = 22;
/** The moves and the tool have the rest. */
const SHARE_OF_COLUMN = 0.37;

export interface CardRows {
  readonly lines: number;
  /** How many rows the best line may wrap into. */
  readonly bestRows: number;
  readonly showsFigures: boolean;
}

/**
 * What each of `cards` shows in a column of this height. The best line is always shown, and is the
 * first to get more room.
 */
export function cardRows(columnHeight: number, cards: number, wantedLines: number): CardRows {
  const each = (columnHeight * SHARE_OF_COLUMN) / Math.max(1, cards);
  const rows = Math.max(1, Math.floor((each - HEADER_HEIGHT) / ROW_HEIGHT));
  const bestRows = rows > Math.min(wantedLines, 3) ? 2 : 1;
  const lines = Math.min(wantedLines, rows - bestRows + 1);
  return { lines, bestRows, showsFigures: rows >= lines + bestRows };
}
