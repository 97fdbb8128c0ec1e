import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { finalScore } from '../../src-engine/analysis/positions';
import { detectFormat, formatById } from '../../src-engine/records/formats';
import { mainLine } from '../../src-engine/records/navigate';
import { pgn } from '../../src-engine/records/pgn/format';
import { builtin } from '../support/engines';
import { fileWith } from '../support/files';
import { gameOf, positionOf } from '../support/games';
import { readingsOf } from '../support/readings';
import { expectSameAfterWriting } from '../support/records';
import { CORPUS, inCorpus, table } from './corpus';

const FFO = [
  ['1-19', 19],
  ['20-39', 20],
  ['40-59', 20],
  ['60-79', 20],
];
const recordsOf = async (name) =>
  (await readingsOf(inCorpus('reversi', name))).map(({ record }) => record);
const marginOf = ({ game, root }) => game.outcome(mainLine(root).at(-1).position)?.margin;

describe.skipIf(!CORPUS)('real reversi files', () => {
  it.each([
    ...FFO.flatMap(([range, count]) => [
      [`edax/fforum-${range}.obf`, count],
      [`python-reversi/fforum-${range}.pos`, count],
    ]),
    ['python-reversi/endgame.pos', 20],
    ['python-reversi/Edax4.4_selfplay_level_10_from_e54.gs', 1773],
    ['ggf/TestGames.ggf', 12],
    ['ggf/test2.ggf', 3, ['a 4x4 board is not supported, only 8x8']],
    ['wthor/WTH_1977.wtb', 12],
    ['wthor/WTH_1980.wtb', 160],
  ])('%s has %i items, and survives being rewritten', async (name, count, messages = []) => {
    const readings = await readingsOf(inCorpus('reversi', name));
    expect([
      readings.length,
      readings.flatMap(({ problems }) => problems.map(({ message }) => message)),
    ]).toEqual([count, messages]);
    const records = readings.flatMap(({ record }) => record ?? []);
    expectSameAfterWriting(name.endsWith('.wtb') ? pgn : detectFormat('', name), records);
    expectSameAfterWriting(pgn, records.slice(0, 200));
  });

  it.each(FFO)('FFO %s is the same in both its formats', async (range) => {
    const roots = async (name) => (await recordsOf(name)).map(({ root }) => root);
    expect(await roots(`edax/fforum-${range}.obf`)).toEqual(
      await roots(`python-reversi/fforum-${range}.pos`),
    );
  });

  it("python-reversi's scored games are written back to the letter", async () => {
    const name = 'python-reversi/Edax4.4_selfplay_level_10_from_e54.gs';
    const lines = readFileSync(inCorpus('reversi', name), 'utf8').trim().split(/\r?\n/);
    expect((await recordsOf(name)).map(formatById('python-reversi').write)).toEqual(lines);
  });

  it('WTHOR games have their names and end on their stored scores', async () => {
    for (const record of await recordsOf('wthor/WTH_1980.wtb')) {
      const { Black, Event, BlackDiscs } = Object.fromEntries(record.tags);
      expect([Black, Event].join()).not.toContain('Number');
      expect(marginOf(record)).toBe(2 * BlackDiscs - 64);
    }
    const bytes = readFileSync(inCorpus('reversi/wthor/WTH_1977.wtb'));
    expect((await readingsOf(fileWith(bytes, 'alone.bin')))[0].record.tags).toContainEqual([
      'Black',
      'Number 346',
    ]);
    await expect(readingsOf(fileWith(bytes.subarray(0, 500), 'cut.wtb'))).rejects.toThrow(
      /header counts 12 games, and 7 are there/,
    );
  });
});

describe.skipIf(!CORPUS)('published exact results', () => {
  it.each(['reversi', 'kalah', 'kalah-empty'])('the quick ones of %s are proved', async (id) => {
    const game = gameOf(id);
    const isQuick = ({ pieces, empties }) => (id === 'reversi' ? empties <= 18 : pieces <= 32);
    const rows = table('exact.tsv').filter(
      (row) => row.game === id && isQuick(game.census(positionOf(game, row.position))),
    );
    const engine = await builtin({ Hash: 64 });
    expect(rows.length).toBeGreaterThan(20);
    for (const { position, score } of rows) {
      const { lines } = await engine.search({ game: id, position });
      expect(lines[0]?.score ?? finalScore(game, positionOf(game, position)), position).toEqual({
        kind: 'exact',
        value: Number(score),
      });
    }
  });
});
