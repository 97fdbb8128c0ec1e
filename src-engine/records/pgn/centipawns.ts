const EVALUATION = /(\{ )?\[%eval\s{1,8}([+-]?[\d.]{1,12})(,)?/g;
/** A score this large is rare in pawns, but usual in centipawns. */
const LARGE = 10;

/**
 * Whether a chess game's evaluations are centipawns, as ChessBase writes them. Older files of ours
 * have whole pawns with no decimal point either, so the game is judged as a whole.
 */
export function hasCentipawns(text: string, isLikely = false): boolean {
  const found: RegExpExecArray[] = [];
  for (const match of text.matchAll(EVALUATION)) {
    if (match[2].includes('.')) return false;
    found.push(match);
  }
  if (found.length === 0) return false;
  const sizes = found.map((match) => Math.abs(Number(match[2])));
  const largest = sizes.reduce((most, size) => Math.max(most, size));
  const hasOurLayout = found.some((match) => match[1]);
  if (!hasOurLayout)
    return isLikely || largest >= LARGE || (largest > 3 && found[0][3] !== undefined);
  // Only what no engine would say in pawns counts here: whole numbers again and again, or a won
  // game within its first moves.
  const isEarly = !/\[FEN\s|\b[3-9]\./.test(
    text.slice(0, found[0].index).replace(/\[(?!FEN)\w+ ".*/g, ''),
  );
  return largest >= LARGE && (new Set(sizes).size > 5 || (isEarly && sizes[0] >= 2 * LARGE));
}
