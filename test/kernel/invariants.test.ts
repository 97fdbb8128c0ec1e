import { afterEach, expect, it, vi } from 'vitest';
import { Command, FULL_TECHNIQUE, Kernel } from '../../src-engine/engines/builtin/kernel';
import { createKernelMemory, IDLE_HOST } from '../../src-engine/engines/builtin/kernel-memory';
import { games } from '../../src-engine/games/registry';
import { gameOf, randomGame } from '../support/games';

const MOST_PLIES = 80;

afterEach(() => vi.unstubAllEnvs());

function debugKernel(game) {
  vi.stubEnv('KIBITZER_DEBUG_KERNEL', '1');
  const shared = createKernelMemory(game, 1, 2 ** 20);
  vi.unstubAllEnvs();
  return { kernel: new Kernel(game, shared, 0), shared };
}

function search(kernel, position, nodes, algorithm = 'full') {
  kernel.load(position);
  kernel.prepare({ ...FULL_TECHNIQUE, algorithm }, 1, nodes);
  kernel.search(30, 1);
  return { nodes: kernel.nodes, ...kernel.rawLine(0) };
}

/** The engine against itself, from a seeded opening. */
function selfPlay(kernel, seed, algorithm) {
  const { game } = kernel;
  let { position } = [...randomGame(game, seed, 4 * seed)].at(-1);
  const searches = [];
  while (!game.outcome(position) && searches.length < MOST_PLIES) {
    searches.push(search(kernel, position, 2000, algorithm));
    position = game.play(position, kernel.decodeMoves(searches.at(-1).codes)[0]);
  }
  return searches;
}

it.each(games)('$id keeps its invariants, and the checks do not alter the search', (game) => {
  const [checked, plain] = [debugKernel(game).kernel, Kernel.alone(game)];
  for (const [seed, algorithm] of [
    [1, 'full'],
    [2, 'pvs'],
    [4, 'full'],
  ])
    expect(selfPlay(checked, seed, algorithm)).toEqual(selfPlay(plain, seed, algorithm));
});

it("notices sums that no longer fit the network's weights", () => {
  const chess = gameOf('chess');
  const { kernel, shared } = debugKernel(chess);
  const { weightsStart, WEIGHT_COUNT } = kernel.exports;
  const weights = new Int16Array(shared.memory.buffer, weightsStart(), WEIGHT_COUNT.value);
  kernel.host = { ...IDLE_HOST, poll: () => (weights.fill(1), false) };
  expect(() => search(kernel, chess.start(), 5000)).toThrow("the network's sums are not");
});

it('notices a board with two discs on a square', () => {
  const reversi = gameOf('reversi');
  const { kernel } = debugKernel(reversi);
  kernel.load(reversi.start());
  kernel.input[0] |= 1;
  kernel.input[2] |= 1;
  kernel.run(Command.Load);
  kernel.prepare(FULL_TECHNIQUE, 1, 100);
  expect(() => kernel.search(2, 1)).toThrow('its board is not consistent');
});
