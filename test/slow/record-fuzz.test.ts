import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { games } from '../../src-engine/games/registry';
import { detectFormat, formatFor, formats, readGames } from '../../src-engine/records/formats';
import { MAX_GAME_LENGTH, MAX_MOVES } from '../../src-engine/records/limits';
import { readPasted } from '../../src-engine/records/paste';
import { resourceFile } from '../../src-engine/storage/package-files';
import { fileWith } from '../support/files';
import { readingsOf } from '../support/readings';
import { outline } from '../support/records';

const samples = readdirSync(resourceFile('samples')).flatMap((name) =>
  readGames(readFileSync(resourceFile('samples', name), 'utf8')),
);
const PIECES = [
  ...'(){}[]";%\\$.-x:/*\n\r \u0000é♘',
  '[Event "',
  '1.',
  '1-0',
  '--',
  '$1',
  '[%clk 1:',
  '[%eval #1]',
  '(;',
  ';)',
  'B[',
  '[FEN "',
  '+70',
  '0-0',
  '47-17',
  '\n1. ',
  '(0.05)',
  '\u00a0…–↑⌓',
  'S',
  'Кр',
  ' bm ',
  ' % #1',
  '[%cal G1923]',
  '[%clock w1:00 B1:00]',
  '[%verbatim 1]',
];
const edit = fc.record({ at: fc.nat(2000), cut: fc.nat(6), put: fc.constantFrom('', ...PIECES) });
const mutate = (text, edits) =>
  edits.reduce(
    (now, { at, cut, put }) =>
      now.slice(0, at % (now.length + 1)) + put + now.slice((at % (now.length + 1)) + cut),
    text,
  );

describe.each(formats)('$name', (format) => {
  const texts = samples
    .filter(({ record }) => format.holds(record.game))
    .map(({ record }) => format.write(record));

  it('reads any damaged text, and what it reads is written and read again without loss', () => {
    const property = fc.property(
      fc.constantFrom(...texts),
      fc.array(edit, { maxLength: 6 }),
      (text, edits) => {
        for (const { record, problems } of readGames(mutate(text, edits), format)) {
          expect(record !== undefined || problems.length > 0).toBe(true);
          if (!record) continue;
          const whole = formatFor(record.game);
          const once = readGames(whole.write(record), whole);
          expect(once).toHaveLength(1);
          expect(outline(once[0].record).nodes.map(({ move }) => move)).toEqual(
            outline(record).nodes.map(({ move }) => move),
          );
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });

  // Were any of these quadratic, the test would not end.
  it.each([
    '(',
    '{',
    '[',
    '[A "',
    '[A "\\"',
    '{\n[A "',
    '1.',
    '32-28 ',
    '-',
    '(;',
    'B[',
    '$1',
    ' ',
    'f5',
    '(a ',
    '1- ',
    '{{}',
    'e41.',
    '⌓',
    '8/',
  ])('gets through a long run of %j', (piece) => {
    const text = `[Event "x"]\n${piece.repeat(300_000)}`;
    expect(formats).toContain(detectFormat(text));
    for (const { start, end } of format.split(text).slice(0, 3))
      expect(format.read(text.slice(start, end)).problems.length).toBeLessThanOrEqual(100);
  });
});

it('reads damaged texts of every unusual form, in any format and as a paste', () => {
  const folder = join(import.meta.dirname, '../records/fixtures');
  const forms = [
    ...readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')),
    '[FEN "kk6/P7/8/8/8/8/8/R6R w KQ - 0 1"]\n1. axb8=Q+ Kxb8 2. O-O *',
    'position fen 7k/8/8/8/8/8/8/KR6 w - - 0 1 moves b1b8 h8h7',
    'https://lichess.org/analysis/atomic/7k/8/8/8/8/8/8/KR6%20w_-_-_0_1?color=white',
  ];
  const property = fc.property(
    fc.constantFrom(...forms),
    fc.array(edit, { maxLength: 4 }),
    (form, edits) => {
      const text = mutate(form, edits);
      const pasted = readPasted(text, games[0]);
      for (const { record, problems } of [...readGames(text), ...(pasted.value ?? [])]) {
        expect(record !== undefined || problems.length > 0).toBe(true);
        if (!record) continue;
        const whole = formatFor(record.game);
        const again = readGames(whole.write(record), whole);
        expect(again.map((reading) => outline(reading.record).nodes)).toEqual([
          outline(record).nodes,
        ]);
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 3000 });
});

it.each(games)('$id reads any position or move text', (game) => {
  const start = game.start();
  const property = fc.property(fc.array(edit, { maxLength: 3 }), (edits) => {
    const text = mutate(game.makePosition(start), edits);
    const position = game.parsePosition(text);
    expect(position.ok ? game.legalMoves(position.value) : position.error).toBeDefined();
    const move = game.parseMove(start, mutate(game.legalMoves(start)[0], edits));
    expect(!move.ok || game.legalMoves(start).includes(move.value)).toBe(true);
    expect(readPasted(text, game)).toHaveProperty('ok');
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
});

it('a file with a game past the limits still opens its other games', async () => {
  const texts = [
    '1. e4 *',
    `1. e4 {${'x'.repeat(MAX_GAME_LENGTH)}} *`,
    `1. ${'e4 '.repeat(MAX_MOVES + 1)}*`,
    '1. d4 *',
  ];
  const readings = await readingsOf(
    fileWith(texts.map((text) => `[Event "x"]\n${text}\n`).join('\n')),
  );
  expect(readings.map(({ problems }) => problems)).toEqual([
    [],
    [{ line: 4, message: expect.stringContaining('limit of 8 MB') }],
    [{ line: 8, message: expect.stringContaining('limit of 200000 moves') }],
    [],
  ]);
});
