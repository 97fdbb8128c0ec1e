import { EngineError, type Engine, type Limits } from '../engines/engine';
import { isUnlimited } from '../engines/request';
import type { ExactSource } from '../games/exact-result';
import type { Side } from '../games/game';
import { numberLabel } from '../games/replay';
import { notationOf, type GameRecord } from '../records/record';
import { playerOf } from '../records/summary';
import { withExactResults, type ResultChange } from './exact-review';
import { judgeGame, decisionsOf, type Verdict } from './game-comparison';
import { reviewOf } from './review';
import { keepingDeeper, replacementsOf, withReview } from './write-review';

export interface ReviewReport {
  /** What losses are counted in, such as `pawns`. */
  readonly unit: string;
  readonly sides: readonly {
    readonly side: string;
    readonly player: string | null;
    /** From 0 to 100. Null in games that end in a count. */
    readonly accuracy: number | null;
    readonly meanLoss: number | null;
    readonly inaccuracies: number;
    readonly mistakes: number;
    readonly blunders: number;
  }[];
  readonly marks: readonly {
    /** From 1. */
    readonly ply: number;
    /** With its number, as in `12... Qd6`. */
    readonly move: string;
    /** `inaccuracy`, `mistake` or `blunder`. */
    readonly grade: string;
    readonly best: string | null;
    readonly loss: number;
    /** Set where endgame tables show that the move changed the result. */
    readonly result?: ResultChange;
  }[];
}

export interface ReviewedGame extends ReviewReport {
  /**
   * How many of the game's own evaluations were replaced, and how many of those were from a deeper
   * search.
   */
  readonly evaluations?: { readonly replaced: number; readonly deeper: number };
  /** The game with scores, marks and better lines written into it. */
  readonly record: GameRecord;
}

export interface ReviewControl {
  /** Ends the review early, with the positions searched so far. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (done: number, total: number) => void;
  /** Keeps those of the game's own evaluations that come from a deeper search. */
  readonly keepDeeper?: boolean;
  /** Endgame tables, which overrule the engine wherever they have the position. */
  readonly tables?: ExactSource;
}

function reportOf(record: GameRecord, changes: ReadonlyMap<number, ResultChange>): ReviewReport {
  const { game } = record;
  const review = reviewOf(record);
  const sides = game.sides.map((side, at) => {
    const {
      accuracy = null,
      meanLoss = null,
      counts: [inaccuracies, mistakes, blunders] = [0, 0, 0],
    } = review?.sides[at] ?? {};
    const player = playerOf(record, at as Side) ?? null;
    return { side, player, accuracy, meanLoss, inaccuracies, mistakes, blunders };
  });
  const marks = (review?.moves ?? []).flatMap(({ ply, parent, node, grade, best, loss }) =>
    grade
      ? {
          ply: ply + 1,
          move: `${numberLabel(parent.position)} ${notationOf(game, parent, node)}`,
          grade: grade.toLowerCase(),
          best: best ? game.makeMove(parent.position, best) : null,
          loss,
          ...(changes.has(ply) && { result: changes.get(ply) }),
        }
      : [],
  );
  return { unit: game.unit, sides, marks };
}

/** Searches each position of the main line, and grades the moves that were played. */
export async function reviewGame(
  engine: Engine,
  record: GameRecord,
  limits: Limits,
  { signal, onProgress, keepDeeper, tables }: ReviewControl = {},
): Promise<ReviewedGame> {
  if (isUnlimited(limits ?? {}))
    throw new EngineError('usage', 'a review needs a limit: depth, nodes or timeMs');
  const decisions = decisionsOf(record);
  const verdicts: Verdict[] = [];
  for await (const verdict of judgeGame(engine, record, limits, signal)) {
    verdicts.push(verdict);
    onProgress?.(verdicts.length, decisions.length);
  }
  const searched = keepDeeper ? keepingDeeper(decisions, verdicts) : verdicts;
  const exact = await withExactResults(record.game, decisions, searched, tables);
  const reviewed = withReview(record, decisions, exact.verdicts);
  const { replaced, deeper } = replacementsOf(decisions, verdicts);
  const evaluations = keepDeeper
    ? { replaced: replaced - deeper, deeper: 0 }
    : { replaced, deeper };
  return { ...reportOf(reviewed, exact.changes), evaluations, record: reviewed };
}
