import { expect, it } from 'vitest';
import { detectProtocol } from '../../../src-engine/engines/detect';
import { json } from '../../support/cli';
import { examplesIn } from '../../support/docs';
import { open, searchUntil } from '../../support/engines';
import { fileWith } from '../../support/files';

const fileOf = (code) => fileWith(code, 'my engine.mjs');
const moduleOf = (code, events) => open({ kind: 'module', command: fileOf(code) }, events);
const request = { game: 'chess', limits: { depth: 1 } };

it("the manual's engine is detected, and plays a match without a fault", async () => {
  const command = fileOf(examplesIn('engines.md')[0]);
  expect(await detectProtocol({ command })).toMatchObject({
    spec: { kind: 'module' },
    description: { name: 'Squeeze', games: ['reversi', 'international'] },
  });
  const engines = ['--engine', `module:${command}`, '--engine', 'random'];
  const { endings } = json([
    'match',
    '--game',
    'reversi',
    ...engines,
    '--games',
    '4',
    '--depth',
    '1',
  ]);
  expect(endings).toEqual({ rules: 4 });
});

it('runs in its own process, takes options, logs what it prints, and hears a stop', async () => {
  const log = [];
  const engine = await moduleOf(
    `let choice;
    export default async () => ({
      describe: () => ({ options: [{ name: 'Choice', type: 'string', default: '' }] }),
      setOption: (name, value) => void (choice = value),
      async search(request, { signal, onReport }) {
        console.log('{"bestMove":"a2a3"}');
        onReport({ nodes: process.pid, lines: [{ moves: [choice, 'e5', 'Kxe8'] }] });
        await new Promise((resolve) => signal.addEventListener('abort', resolve));
        return { bestMove: choice };
      },
    });`,
    { onLog: (entry) => log.push(entry) },
  );
  await engine.setOption('choice', 'Nf3');
  const { result } = await searchUntil(engine, { game: 'chess' }, () => true);
  expect(result).toMatchObject({ bestMove: 'g1f3', lines: [{ moves: ['g1f3', 'e7e5'] }] });
  expect([0, process.pid]).not.toContain(result.nodes);
  expect((await engine.describe()).name).toBe('my engine');
  await engine.close();
  expect(log).toContainEqual({ direction: 'stderr', text: '{"bestMove":"a2a3"}' });
});

it.each([
  ['export const search = () => {};', /my engine.mjs: its default export must have a search/],
  ['export default {', /my engine.mjs: Unexpected end of input/],
  ['export default { search() {}, describe: () => ({ games: 7 }) };', /description.games: /],
])('%s does not start', async (code, cause) => {
  const error = await moduleOf(code).catch((failure) => failure);
  expect([error.kind, error.lastOutput.at(-1)]).toEqual(['start', expect.stringMatching(cause)]);
});

it.each([
  ['\n\nthrow new Error("oops")', 'crash', /my engine.mjs, line 3: oops/],
  ['return "e2e4"', 'crash', /result: .*expected object/],
  ['return { bestMove: "e4", lines: [{ moves: [], score: 3 }] }', 'crash', /result.lines.0.score/],
  ['return { bestMove: "e2e5" }', 'illegal', /e2e5/],
])('a search that does %j ends the engine', async (body, kind, cause) => {
  const engine = await moduleOf(`export default { search() { ${body} } };`);
  const error = await engine.search(request).catch((failure) => failure);
  expect([error.kind, error.lastOutput.at(-1)]).toEqual([kind, expect.stringMatching(cause)]);
});

it('names a file that is not there', async () => {
  await expect(open({ kind: 'module', command: 'nowhere.mjs' })).rejects.toThrow(
    'cannot run nowhere.mjs: there is no such file',
  );
});
