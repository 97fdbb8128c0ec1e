import { pick, type Random } from '../../src-engine/common/random';
import type { Game, Position } from '../../src-engine/games/game';
import { rankScore } from '../../src-engine/games/score';
import type { Player } from './player';
import type { Sample } from './samples';
import { randomStart } from './starts';
import type { Opinion, Teacher } from './teacher';

const GAMES_AT_ONCE = 512;
const RANDOM_MOVE_SHARE = 0.02;
/**
 * The built-in engine plays this many quick moves between two positions that the teacher scores.
 * Positions far apart teach more than neighbours.
 */
const PLIES_BETWEEN = 4;
/** A multiple of `Game.clearLead`. Past this score, only some games go on. */
const DECIDED = 3;
const RESIGNING_SHARE = 0.6;
const LAST_MOVE = 110;

/** The score of a line is that of the quiet position at its end, so each line is a sample. */
function lineEnds(game: Game, teacher: Teacher, root: Position, opinions: Opinion[]): Sample[] {
  const lines = new Map(opinions.map((opinion) => [opinion.moves.join(), opinion]));
  return [...lines.values()].flatMap(({ score, moves }) => {
    if (score.kind === 'mate') return [];
    const position = moves.reduce(
      (before, text) => game.play(before, teacher.dialect.move(before, text)),
      root,
    );
    return { position, score: position.turn === root.turn ? score.value : -score.value };
  });
}

/** The side that is ahead may give some of its lead away, which keeps games close but uneven. */
function chooseLine(game: Game, lines: Opinion[], random: Random): Opinion {
  const best = Math.max(...lines.map(({ score }) => rankScore(score)));
  const allowance = game.clearLead / 20 + Math.max(0, best) / 3;
  return pick(
    lines.filter(({ score }) => rankScore(score) >= best - allowance),
    random,
  );
}

function playOn(
  teacher: Teacher,
  player: Player,
  position: Position,
  opinions: Opinion[],
  random: Random,
): Position | undefined {
  const { game } = player;
  if (opinions.length === 0 || position.moveNumber > LAST_MOVE) return undefined;
  const deepest = opinions.filter(({ depth }) => depth === opinions[opinions.length - 1].depth);
  const { score, moves } = chooseLine(game, deepest, random);
  if (Math.abs(rankScore(score)) > DECIDED * game.clearLead && random() < RESIGNING_SHARE)
    return undefined;
  let next = game.play(
    position,
    random() < RANDOM_MOVE_SHARE
      ? pick(game.legalMoves(position), random)
      : teacher.dialect.move(position, moves[0]),
  );
  for (let ply = 0; ply < PLIES_BETWEEN && !game.outcome(next); ply++)
    next = game.play(next, player.choose(next).move);
  return game.outcome(next) ? undefined : next;
}

/** Endless samples from games in which a peer scores every few positions. */
export async function* taughtPlay(
  teacher: Teacher,
  player: Player,
  random: Random,
): AsyncGenerator<Sample[]> {
  const { game } = player;
  let positions = Array.from({ length: GAMES_AT_ONCE }, () => randomStart(game, random));
  for (;;) {
    const answers = await teacher.ask(positions);
    yield positions.flatMap((root, index) => lineEnds(game, teacher, root, answers[index]));
    positions = positions.map(
      (root, index) =>
        playOn(teacher, player, root, answers[index], random) ?? randomStart(game, random),
    );
  }
}
