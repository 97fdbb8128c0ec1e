import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { chess960Start } from '../../src-engine/games/chess/chess960';
import { mainLine } from '../../src-engine/records/navigate';
import { pgn } from '../../src-engine/records/pgn/format';
import { fileWith } from '../support/files';
import { peer } from '../support/peers';
import { readingsOf } from '../support/readings';
import { expectSameAfterWriting } from '../support/records';
import { CORPUS, inCorpus, table } from './corpus';

/**
 * The table's 58 plies come from python-chess, which does not know the tag "Anti-chess" and so
 * reads the second game as chess, up to an illegal move. The file has 41 plies and 88.
 */
const CORRECTED_PLIES = { 'kokopu-antichess.pgn': 41 + 88 };
const WITH_ILLEGAL_MOVES = { 'lichess-study-practice.pgn': 3 };
const pgnExtract = peer('pgn-extract');

describe.skipIf(!CORPUS)('real PGN files', () => {
  it.each(table('pgn/expected.tsv'))(
    '$file has its counts and survives being rewritten',
    async ({ file, games, plies }) => {
      const readings = await readingsOf(inCorpus('pgn', file));
      const records = readings.map(({ record }) => record);
      expect(records).toHaveLength(Number(games));
      expect(records.reduce((sum, { root }) => sum + mainLine(root).length, 0)).toBe(
        CORRECTED_PLIES[file] ?? Number(plies),
      );
      expect(readings.flatMap(({ problems }) => problems)).toHaveLength(
        WITH_ILLEGAL_MOVES[file] ?? 0,
      );

      expectSameAfterWriting(pgn, records);
    },
  );

  it.skipIf(!pgnExtract)('pgn-extract accepts the standard chess that we write', async () => {
    const texts = [];
    for (const { file } of table('pgn/expected.tsv').filter(({ games }) => games < 400)) {
      const records = (await readingsOf(inCorpus('pgn', file))).map(({ record }) => record);
      texts.push(...records.filter(({ game }) => game.id === 'chess').map(pgn.write));
    }
    const path = fileWith(`${texts.join('\n\n')}\n`);
    const { stdout, stderr } = spawnSync(pgnExtract, ['-s', '--allownullmoves', path], {
      encoding: 'latin1',
      maxBuffer: 2 ** 26,
    });
    expect(stderr).not.toMatch(/Failed to make move|Unknown move|Missing|Unrecognized|Illegal/);
    expect(stdout.match(/^\[Event /gm)).toHaveLength(texts.length);
  });

  it('has the 960 starts of Chess960', () => {
    const published = readFileSync(inCorpus('epd/chess960-starts.fen'), 'utf8')
      .trim()
      .split(/\r?\n/);
    expect(Array.from({ length: 960 }, (_, number) => chess960Start(number)).sort()).toEqual(
      published.sort(),
    );
  });
});
