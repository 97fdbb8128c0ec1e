import { spawnSync } from 'node:child_process';
import { builtFile } from '../../src-engine/storage/package-files';
import { scratch } from './files';

export const CLI = builtFile('main', 'cli.cjs');

export function kibitzer(args, { input, home = scratch() } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    input,
    encoding: 'utf8',
    env: { ...process.env, KIBITZER_HOME: home },
    timeout: 80_000,
  });
  return { status, stdout, stderr };
}

export function json(args, options) {
  const { stdout, stderr } = kibitzer([...args, '--json'], options);
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}
