import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { mainLine } from '../../src-engine/records/navigate';
import { table } from '../corpus/corpus';
import { gameOf, randomGame } from '../support/games';
import { readingsOf } from '../support/readings';
import { corpusFile, inScratch, measured, millions, need, seconds, timed, using } from './support';

const rowsOf = (isWanted) => (
  corpusFile(),
  table('exact.tsv').filter(({ game }) => isWanted(game))
);
const ffo = (first, last) =>
  rowsOf((game) => game === 'reversi')
    .filter(({ source }) => !source.includes('endgame.pos'))
    .slice(first - 1, last);

function solveAll(rows, options = {}) {
  return using({ kind: 'builtin', options: { Hash: 256, ...options } }, async (engine) => {
    const total = { right: 0, nodes: 0, ms: 0 };
    for (const { game, position, score } of rows) {
      await engine.newGame(game);
      const { lines, nodes, timeMs } = await engine.search({ game, position });
      total.right += Number(
        lines[0].score.kind === 'exact' && lines[0].score.value === Number(score),
      );
      total.nodes += nodes;
      total.ms += timeMs;
    }
    return {
      ...total,
      text: `${total.right} of ${rows.length} right, ${seconds(total.ms)}, ${millions(total.nodes)} nodes`,
    };
  });
}

/** `--zebra` is the path of scrzebra, with its data beside it. */
export async function* ffo40({ zebra }) {
  const rows = ffo(40, 44);
  const one = await solveAll(rows);
  yield ['FFO 40 to 44', one.text];
  const two = await solveAll(rows, { Threads: 2 });
  yield ['two threads', `${two.text}; ${(one.ms / two.ms).toFixed(2)} × one`];
  need(zebra, '--zebra PATH');
  const { ms } = await inScratch((folder) => {
    writeFileSync(join(folder, 'in'), rows.map(({ position }) => `${position}\n`).join(''));
    const args = ['-n', '1', '-line', '1', '-script', join(folder, 'in'), join(folder, 'out')];
    return timed(() => execFileSync(zebra, args, { cwd: dirname(zebra), stdio: 'ignore' }));
  });
  yield ['Zebra', `${seconds(ms)}; we take ${(one.ms / ms).toFixed(2)} × its time`];
}

export async function* exact() {
  yield ['FFO 1 to 44', (await solveAll(ffo(1, 44))).text];
  yield [
    'all Kalah rows, Hash 3072, two threads',
    (
      await solveAll(
        ['kalah', 'kalah-empty'].flatMap((id) => rowsOf((game) => game === id)),
        { Hash: 3072, Threads: 2 },
      )
    ).text,
  ];
}

/** `--irving` is the folder with kalah-s and generator. */
export async function* kalah({ irving }) {
  const { ms, megabytes, output } = await measured(['solve', '--game', 'kalah-empty', '--json']);
  yield [
    'kalah-empty 6×4, cold',
    `+${JSON.parse(output).score} in ${seconds(ms)}, ${megabytes} MB`,
  ];
  need(irving, '--irving FOLDER');
  const theirs = await inScratch((cwd) =>
    timed(() => {
      execFileSync(join(irving, 'generator'), {
        cwd,
        input: '4\nc 20\nq\n',
        stdio: ['pipe', 'ignore', 'ignore'],
      });
      return execFileSync(join(irving, 'kalah-s'), ['-t', '23', '-e', '20', 's', '4'], {
        cwd,
        encoding: 'utf8',
      });
    }),
  );
  yield [
    "Irving's solver, with its database",
    `${seconds(theirs.ms)}; we take ${(ms / theirs.ms).toFixed(2)} × its time`,
  ];
}

export async function* ordering() {
  const game = gameOf('kalah');
  const positions = [1, 2, 3, 4, 5, 6].map((seed) =>
    game.makePosition([...randomGame(game, seed, seed - 1)].at(-1).position),
  );
  for (const [ordered, remembered] of [
    [false, false],
    [true, false],
    [true, true],
  ]) {
    const options = {
      Algorithm: 'alphabeta',
      'Move Ordering': ordered,
      'Transposition Table': remembered,
    };
    let nodes = 0;
    await using({ kind: 'builtin', options }, async (engine) => {
      for (const position of positions)
        nodes += (await engine.search({ game: game.id, position, limits: { depth: 11 } })).nodes;
    });
    yield [
      `Kalah alpha-beta to depth 11, ordering ${ordered ? 'on' : 'off'}, table ${remembered ? 'on' : 'off'}`,
      `${millions(nodes)} nodes`,
    ];
  }
}

/** How far a plain search strays from its probe, against the margin that the cuts allow. */
export async function* confidence() {
  const records = (await readingsOf(corpusFile('reversi/wthor/WTH_1980.wtb'))).map(
    ({ record }) => record,
  );
  const requests = records.map(({ root }, index) => ({
    game: 'reversi',
    moves: mainLine(root)
      .slice(0, 10 + (index % 30))
      .map(({ move }) => move),
  }));
  for (const [depth, probe, margin] of [
    [5, 3, 3.6],
    [7, 3, 4.2],
    [8, 4, 4.2],
  ]) {
    let squares = 0;
    await using({ kind: 'builtin', options: { Algorithm: 'pvs' } }, async (engine) => {
      const value = async (request, plies) =>
        (await engine.search({ ...request, limits: { depth: plies } })).lines[0].score.value;
      for (const request of requests)
        squares += ((await value(request, depth)) - (await value(request, probe))) ** 2;
    });
    const deviation = Math.sqrt(squares / requests.length);
    yield [
      `reversi depth ${depth} against ${probe}`,
      `deviation ${deviation.toFixed(2)} discs; the margin is ${(margin / deviation).toFixed(1)} σ`,
    ];
  }
}
