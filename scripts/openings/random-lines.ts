// Openings that the built-in engine plays, choosing at random among its best moves.
import { pick, seededRandom } from '../../src-engine/common/random';
import type { Engine } from '../../src-engine/engines/engine';
import type { Game, Move } from '../../src-engine/games/game';
import { endsBalanced, isBalanced } from './balance';

export interface Recipe {
  readonly count: number;
  readonly plies: number;
  readonly choosingDepth: number;
  readonly checkingNodes: number;
}

const ATTEMPTS_EACH = 30;
const CHOICES = 4;

export async function randomLines(engine: Engine, game: Game, recipe: Recipe): Promise<string[]> {
  const random = seededRandom(1);
  const known = new Map<string, Move[]>();

  /** In the second half, moves that level the game are preferred. */
  async function choicesAfter(position: string | undefined, moves: Move[]): Promise<Move[]> {
    const key = `${position} ${moves.join(' ')}`;
    const earlier = known.get(key);
    if (earlier) return earlier;
    const isLate = moves.length >= recipe.plies / 2;
    const limits = { depth: recipe.choosingDepth, lines: isLate ? 2 * CHOICES : CHOICES };
    const { lines } = await engine.search({ game: game.id, position, moves, limits });
    const level = lines.filter(({ score }) => isLate && isBalanced(game, score));
    const choices = (level.length > 0 ? level : lines)
      .slice(0, CHOICES)
      .map((line) => line.moves[0]);
    known.set(key, choices);
    return choices;
  }

  const seen = new Set<string>();
  const found: string[] = [];
  await engine.newGame(game.id);
  for (let left = ATTEMPTS_EACH * recipe.count; left > 0 && found.length < recipe.count; left--) {
    const start = game.drawStart?.(random());
    const position = start && game.makePosition(start);
    let [end, moves] = [start ?? game.start(), [] as Move[]];
    while (moves.length < recipe.plies && !game.outcome(end)) {
      const move = pick(await choicesAfter(position, moves), random);
      [end, moves] = [game.play(end, move), [...moves, move]];
    }
    const identity = game.identify?.(end, true) ?? game.makePosition(end);
    if (game.outcome(end) || seen.has(identity)) continue;
    seen.add(identity);
    if (await endsBalanced(engine, game, { position, moves }, recipe.checkingNodes))
      found.push((position ? `${position};` : '') + moves.join(' '));
  }
  return found.sort();
}
