import { gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { Kernel } from '../../src-engine/engines/builtin/kernel';
import { createKernelMemory } from '../../src-engine/engines/builtin/kernel-memory';
import { builtinWeightsFile, packWeights } from '../../src-engine/engines/builtin/weights';
import { fileWith } from '../support/files';
import { gameOf, positionOf } from '../support/games';

/** Between them they have a king in every zone, on both wings. */
const POSITIONS = [
  'r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1',
  '8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 b - - 0 1',
  'r4rk1/1pp1qppp/p1np1n2/2b1p1B1/2B1P1b1/P1NP1N2/1PP1QPPP/2KR3R b - - 0 10',
  '8/5k2/3p4/1p1Pp2p/pP2Pp1P/P4P1K/8/8 w - - 0 1',
];

function scores(id, file, texts = POSITIONS) {
  const game = gameOf(id);
  const kernel = new Kernel(game, createKernelMemory(game, 1, 2 ** 20, file), 0);
  return texts.map((text) => (kernel.load(positionOf(game, text)), kernel.evaluate().value));
}

const madeUp = (length) => Int16Array.from({ length }, (_, at) => (((at * at) % 1009) % 61) - 28);
const marked = (version, length) =>
  fileWith(packWeights({ WEIGHTS_VERSION: { value: version } }, madeUp(length)), 'mine.gz');

it.each([
  ['chess', [-0.22, -0.32, 1.41, -0.31]],
  ['3check', [-0.53, -0.87, 2, 1.23]],
])('a network of version 1 gives the scores in %s that release 0.1.0 gave', (id, released) => {
  expect(scores(id, fileWith(gzipSync(madeUp(225_544)), 'old.gz'))).toEqual(released);
});

it.each([
  [
    'reversi',
    1_004_358,
    {
      '--OXX---X-XXXX-O-XOXOOOOOOOXOOOO-OXOOOOOXXOOOOOOX-OOOO-O--O--O-- O': 0.13,
      '---------------------------OX------XO--------------------------- X': 0.32,
    },
  ],
  [
    'international',
    239_844,
    { 'W:W31-50:B1-19': 0.93, 'B:W17,25,27,30,36,39:B6,8,11,14,16,K48': 1.59 },
  ],
])(
  'patterns of version 1 give the scores in %s that release 0.1.0 gave',
  (id, length, released) => {
    const file = fileWith(gzipSync(madeUp(length)), 'old.gz');
    expect(scores(id, file, Object.keys(released))).toEqual(Object.values(released));
  },
);

it("a variant can start from standard chess's network", () => {
  const blank = scores('kingofthehill', null);
  expect(scores('kingofthehill', builtinWeightsFile(gameOf('chess')))).not.toEqual(blank);
});

it.each([
  ['chess', 3, 225_544, "it is of version 3, and this game's weights are of version 2"],
  ['kalah', 2, 1000, "it is of version 2, and this game's weights are of version 1"],
  ['reversi', 3, 1000, "it is of version 3, and this game's weights are of version 2"],
  ['reversi', 2, 1_004_358, 'it has 1004358 numbers, not 2687168'],
  ['chess', 2, 225_544, 'it has 225544 numbers, not 3051784'],
  ['chess', 1, 3_051_784, 'its 3051784 numbers are not those of version 1'],
])('%s refuses weights of version %i with %i numbers', (id, version, length, cause) => {
  expect(() => scores(id, marked(version, length))).toThrow(
    `mine.gz holds no weights for ${gameOf(id).name}: ${cause}`,
  );
});
