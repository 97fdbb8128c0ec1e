import type { Game, Move, Position } from '../games/game';
import { defaultGame } from '../games/registry';
import { fail, ok, type Result } from '../games/result';
import { orientScore } from '../games/score';
import { parseEpd } from './chess/epd';
import type { Problem } from './format';
import { splitLines } from './lines';
import { MOVE_SCORES_TAG, POSITION, readLine } from './reversi/read-line';
import { tagValue } from './tags';

/** A test position. An answer must meet every demand that it makes. */
export interface SuiteItem {
  readonly id: string;
  readonly game: Game;
  readonly position: Position;
  readonly best: readonly Move[];
  readonly avoid: readonly Move[];
  /** In moves. */
  readonly mateIn?: number;
  /** The final margin to prove, for the side to move. */
  readonly margin?: number;
}

export interface Suite {
  readonly items: readonly SuiteItem[];
  /** The lines that were left out. */
  readonly problems: readonly Problem[];
}

const LONGEST_LINE = 4000;
const REMARK = /^(?:$|[#%;]|\/\/)/;

function readEpd(game: Game, text: string, id: string): Result<SuiteItem> {
  const line = parseEpd(game, text);
  if (!line.ok) return line;
  const { position, best, avoid, mateIn, operations } = line.value;
  if (best.length + avoid.length === 0 && !mateIn) return fail('the position has no bm, am or dm');
  if (game.legalMoves(position).length === 0) return fail('the position has no legal move');
  return ok({ id: operations.get('id') || id, game, position, best, avoid, mateIn });
}

/** Where moves are scored the best one is asked for, which suits engines that give no scores. */
function readReversi(text: string, id: string): Result<SuiteItem> {
  const { record, problems } = readLine(text);
  if (!record || problems.length > 0) return fail(problems[0].message);
  const { position, evaluation } = record.root;
  const score = evaluation && orientScore(evaluation.score, position.turn);
  if (score?.kind !== 'exact') return fail('the position has no score');
  const best = (tagValue(record.tags, MOVE_SCORES_TAG)?.split(' ') ?? [])
    .map((pair) => pair.split(':'))
    .flatMap(([move, value]) => (Number(value) === score.value ? [move] : []));
  const margin = best.length > 0 ? undefined : score.value;
  return ok({ id, game: record.game, position, best, avoid: [], margin });
}

/** Reads EPD, OBF and scored positions. EPD is for `game` if that is a kind of chess. */
export function readSuite(text: string, game: Game = defaultGame): Suite {
  const chess = game.family === defaultGame.family ? game : defaultGame;
  const items: SuiteItem[] = [];
  const problems: Problem[] = [];
  for (const [index, line] of splitLines(text)
    .map((each) => each.trim())
    .entries()) {
    if (REMARK.test(line)) continue;
    const id = `line ${index + 1}`;
    const isReversi = POSITION.test(line) || /^[-.xo*]{16}/i.test(line);
    const item =
      line.length > LONGEST_LINE
        ? fail(`the line is longer than the limit of ${LONGEST_LINE} characters`)
        : isReversi
          ? readReversi(line, id)
          : readEpd(chess, line, id);
    if (item.ok) items.push(item.value);
    else problems.push({ line: index + 1, message: item.error });
  }
  return { items, problems };
}
