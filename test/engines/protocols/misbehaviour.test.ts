import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { CLI } from '../../support/cli';
import { fake, open, searchUntil } from '../../support/engines';
import { fileWith, scratch } from '../../support/files';
import { descendantsOf, stillRunning } from '../../support/processes';

const PROTOCOLS = [
  { kind: 'uci', game: 'chess', legal: ['e2e4', 'e7e5'], textOption: 'Book File' },
  { kind: 'hub', game: 'international', legal: ['32-28', '19-23'], textOption: 'book-file' },
];

describe.each(PROTOCOLS)('a $kind engine', ({ kind, game, legal, textOption }) => {
  const request = { game, limits: { depth: 3 } };

  it.each([
    ['exit-at-start', /exit code 1/, 'cannot find weights'],
    ['garbage', /did not answer/, 'segmentation   fault?'],
    ['silent', /did not answer .* within 1.5 s/, undefined],
  ])('that is %s never starts', async (fault, message, lastLine) => {
    const error = await open({ ...fake(kind, fault), startupMs: 1500 }).catch((failure) => failure);
    expect([error.kind, error.message, error.lastOutput.at(-1)]).toEqual([
      'start',
      expect.stringMatching(message),
      lastLine,
    ]);
  });

  it.each([
    ['crash', 'crash', /exit code 3/],
    ['flood', 'protocol', /flood/],
    ['endless-line', 'protocol', /line of more than/],
    ['illegal-move', 'illegal', /illegal move/],
  ])('with the fault %s is given up on', async (fault, failureKind, message) => {
    const onFailure = vi.fn();
    const engine = await open(fake(kind, fault), { onFailure });
    const expected = { kind: failureKind, message: expect.stringMatching(message) };
    await expect(engine.search(request)).rejects.toMatchObject(expected);
    await expect(engine.search(request)).rejects.toMatchObject(expected);
    expect(onFailure).toHaveBeenCalledOnce();
  });

  it('that ignores a stop is given up on', async () => {
    const engine = await open(fake(kind, 'hang'));
    await expect(searchUntil(engine, { game }, () => true)).rejects.toMatchObject({
      kind: 'stall',
    });
  });

  it('has its lines cut at the first illegal move', async () => {
    const { lines } = await (await open(fake(kind, 'illegal-line'))).search(request);
    expect(lines[0].moves).toEqual(legal);
  });

  it.each(['noise', 'trickle'])('is understood through %s, search after search', async (fault) => {
    const engine = await open(fake(kind, fault));
    for (let round = 0; round < 3; round++)
      expect((await engine.search(request)).bestMove).toBe(legal[0]);
  });

  it('cannot be sent a second line through an option', async () => {
    const log = [];
    const engine = await open(fake(kind, 'none'), { onLog: ({ text }) => log.push(text) });
    for (const value of ['x\nquit', 'x\rquit'])
      await expect(engine.setOption(textOption, value)).rejects.toThrow(/single line/);
    expect((await engine.search(request)).bestMove).toBe(legal[0]);
    expect(log.join()).not.toContain('quit');
  });

  it('that ignores quit is ended, with its children', async () => {
    const engine = await open(fake(kind, 'stubborn'));
    const parent = descendantsOf(process.pid).find(({ command }) =>
      command.includes(`${kind} stubborn`),
    );
    const family = [parent, ...descendantsOf(parent.pid)];
    expect(family).toHaveLength(2);
    await engine.close();
    await expect.poll(() => stillRunning(family)).toEqual([]);
  });

  it('does not outlive an owner that is killed', async () => {
    const { command, args } = fake(kind, 'stubborn');
    const spec = (fault) => `${kind}:${command},arg=${args[0]},arg=${kind},arg=${fault}`;
    const owner = spawn(process.execPath, [
      CLI,
      'analyse',
      '--game',
      game,
      '--depth=1',
      '--engine',
      spec('stubborn'),
    ]);
    await expect
      .poll(() => descendantsOf(owner.pid).length, { interval: 5, timeout: 20_000 })
      .toBe(3);
    const family = descendantsOf(owner.pid);
    owner.kill('SIGKILL');
    await once(owner, 'exit');
    await expect.poll(() => stillRunning(family), { timeout: 10_000 }).toEqual([]);
  });

  it('starts from a script whose path has spaces and shell characters', async () => {
    const { command, args } = fake(kind, 'none');
    const line = [command, ...args].map((word) => `"${word}"`).join(' ');
    const isWindows = process.platform === 'win32';
    const path = join(scratch(), `my engine & co.${isWindows ? 'bat' : 'sh'}`);
    writeFileSync(path, isWindows ? `@${line}\r\n` : `#!/bin/sh\nexec ${line}\n`, { mode: 0o755 });
    expect((await (await open({ kind, command: path })).describe()).name).toBe('Fake');
  });

  it('says why a program cannot be run', async () => {
    await expect(open({ kind, command: 'no-such-engine' })).rejects.toThrow(
      /no program of that name/,
    );
    await expect(open({ ...fake(kind, 'none'), folder: join(scratch(), 'gone') })).rejects.toThrow(
      /working directory/,
    );
    if (process.platform === 'win32') return;
    await expect(open({ kind, command: join(scratch(), 'gone') })).rejects.toThrow(/no such file/);
    await expect(open({ kind, command: fileWith('text', 'notes.txt') })).rejects.toThrow(
      /not an executable file/,
    );
  });
});
