// Reads a game for a report. The kernel replays it, and its scores are scanned from the text
// where that is plain, which is some thirty times as fast as building its tree.
import { scoredLineOf } from '../analysis/scored-line';
import { readSource, type GameSource } from '../collections/game-source';
import { fastReaderFor, kernelFor, lineOf } from '../database/indexing/read-game';
import { scoreOfOutcome } from '../games/score';
import { mainLine } from '../records/navigate';
import { hasCentipawns } from '../records/pgn/centipawns';
import type { LineIndex } from '../replay/line-index';
import { phaseRulesOf } from './phases';
import { OPENING_PLIES, type PlayedGame } from './played-game';
import { scanScores } from './scan-scores';

function repeatsAtEnd({ keys }: LineIndex, plies: number): boolean {
  let count = 0;
  for (let ply = 0; ply < plies; ply++)
    if (keys[2 * ply] === keys[2 * plies] && keys[2 * ply + 1] === keys[2 * plies + 1]) count++;
  return count >= 2;
}

/** Absent wherever the full reader might make something else of the text. */
export function readQuickly(source: GameSource): PlayedGame | undefined {
  const { text, choices } = source;
  if (choices?.centipawns || hasCentipawns(text, true)) return undefined;
  const plain = fastReaderFor(source)?.read(source);
  if (!plain || phaseRulesOf(plain.game).needsPositions) return undefined;
  const { game, tags, start, plies } = plain;
  const line = scanScores(game, text, start.turn, plies);
  if (!line) return undefined;
  const kernel = kernelFor(game);
  const ending = kernel.ending();
  kernel.line.index();
  // The kernel knows neither the final count nor every draw, and these matter only after a score.
  const [previous, last] = [line.scores[plies - 1], line.scores[plies]];
  const isDrawn = last?.kind === 'eval' && last.value === 0;
  if (
    previous &&
    (game.isCounted
      ? ending && last?.kind !== 'exact'
      : !ending && !isDrawn && repeatsAtEnd(kernel.line, plies))
  )
    return undefined;
  if (ending && !game.isCounted) line.scores[plies] = scoreOfOutcome({ ...ending, reason: '' });
  const indexed = { plies, index: kernel.line };
  return { game, tags, start, line, indexed, firstMoves: () => plain.moves(OPENING_PLIES) };
}

/** As far as its moves are legal. */
export function readFully(source: GameSource): PlayedGame | undefined {
  const { record } = readSource(source);
  if (!record) return undefined;
  const { game, tags, root } = record;
  const moves = mainLine(root);
  return {
    game,
    tags,
    start: root.position,
    line: scoredLineOf(record),
    indexed: lineOf(record),
    positions: [root, ...moves].map(({ position }) => position),
    firstMoves: () => moves.slice(0, OPENING_PLIES).map(({ move }) => move),
  };
}
