import { pick, type Random } from '../../src-engine/common/random';
import type { Game, Position } from '../../src-engine/games/game';
import { orientScore, rankScore, scoreOfOutcome, type Score } from '../../src-engine/games/score';
import type { Player } from './player';
import type { Sample } from './samples';
import { randomStart } from './starts';

interface Step extends Sample {
  readonly isQuiet: boolean;
  /** Whether the move played was the search's own, so that what followed says something. */
  readonly isBest: boolean;
}

const RANDOM_MOVE_SHARE = 0.04;
const MOST_PLIES = 240;
/** How much of a label comes from the next position's label, and not from its own search. */
const HINDSIGHT = 0.85;
/** The label of a forced win, as a multiple of `Game.clearLead`. */
const WON = 5;

function valueOf(game: Game, score: Score): number {
  const limit = game.isCounted ? Infinity : WON * game.clearLead;
  return Math.max(-limit, Math.min(rankScore(score), limit));
}

function playGame(player: Player, random: Random): [Step[], Position] {
  const { game } = player;
  const steps: Step[] = [];
  let position = randomStart(game, random);
  while (steps.length < MOST_PLIES && !game.outcome(position)) {
    const { move: best, score } = player.choose(position);
    const move = random() < RANDOM_MOVE_SHARE ? pick(game.legalMoves(position), random) : best;
    const next = game.play(position, move);
    const isBest = move === best;
    const isQuiet = game.isCounted || game.census(next).pieces >= game.census(position).pieces;
    steps.push({ position, score: valueOf(game, score), isBest, isQuiet: isQuiet && isBest });
    position = next;
  }
  return [steps, position];
}

/** Goes back from the end, blending each search's score with what the game then showed. */
function label(game: Game, steps: readonly Step[], end: Position): Sample[] {
  const outcome = game.outcome(end);
  let later = outcome && valueOf(game, orientScore(scoreOfOutcome(outcome), end.turn));
  let laterTurn = end.turn;
  const samples: Sample[] = [];
  for (const { position, score, isBest, isQuiet } of steps.toReversed()) {
    const sequel =
      later === undefined || !isBest ? score : position.turn === laterTurn ? later : -later;
    later = score + HINDSIGHT * (sequel - score);
    laterTurn = position.turn;
    if (isQuiet) samples.push({ position, score: later });
  }
  return samples;
}

/** Endless samples from games that the built-in engine plays against itself. */
export function* selfPlay(player: Player, random: Random): Generator<Sample[]> {
  for (;;) yield label(player.game, ...playGame(player, random));
}
