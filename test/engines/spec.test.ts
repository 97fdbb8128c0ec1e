import { expect, it } from 'vitest';
import { parseEngineSpec } from '../../src-engine/engines/spec';

it('reads an engine with its settings', () => {
  expect(
    parseEngineSpec(
      'uci:C:\\my engines\\sf.exe,name=SF,, tuned,option.Skill Level=3,arg=--a=b,arg=c,depth=8',
    ).value,
  ).toEqual({
    kind: 'uci',
    command: 'C:\\my engines\\sf.exe',
    name: 'SF, tuned',
    options: { 'Skill Level': '3' },
    args: ['--a=b', 'c'],
    limits: { depth: 8 },
  });
});

it('builds on a saved engine', () => {
  const saved = [{ kind: 'uci', command: 'sf', name: 'Mine', options: { Hash: 64 } }];
  expect(parseEngineSpec('mine,option.Threads=2', saved).value.options).toEqual({
    Hash: 64,
    Threads: '2',
  });
});

it.each([
  ['stockfish', /unknown engine "stockfish".*uci:PATH/],
  ['uci:', /needs the path/],
  ['builtin,hash=4', /unknown engine setting "hash=4"/],
  ['builtin,depth=x', /depth must be a whole number/],
  ['random,arg=1', /only to an external engine/],
])('refuses %s', (text, error) => expect(parseEngineSpec(text).error).toMatch(error));
