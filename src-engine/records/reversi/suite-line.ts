import { fail, ok, type Result } from '../../common/result';
import { orientScore } from '../../games/score';
import type { SuiteItem, SuiteNotation } from '../suite-item';
import { tagValue } from '../tags';
import { MOVE_SCORES_TAG, POSITION, readLine } from './read-line';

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

/**
 * OBF, or a position with its score. A board of the wrong length matches too, so that its error can
 * be reported.
 */
export const reversiLine: SuiteNotation = {
  recognises: (line) => POSITION.test(line) || /^[-.xo*]{16}/i.test(line),
  read: readReversi,
};
