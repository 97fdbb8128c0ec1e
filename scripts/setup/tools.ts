import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { packageRoot } from '../../src-engine/storage/package-files';

const ENTRIES = {
  asc: 'assemblyscript/bin/asc.js',
  'electron-vite': 'electron-vite/bin/electron-vite.js',
  playwright: '@playwright/test/cli.js',
  tsc: 'typescript/bin/tsc',
  tsx: 'tsx/dist/cli.mjs',
  vitest: 'vitest/vitest.mjs',
};

/** The command line that runs an installed tool with this Node, and with no shell. */
export function tool(name: keyof typeof ENTRIES, ...args: string[]): string[] {
  return [process.execPath, join(packageRoot, 'node_modules', ENTRIES[name]), ...args];
}

export function run(
  name: string,
  [command, ...args]: readonly string[],
  env = process.env,
): Promise<void> {
  return new Promise((resolve, reject) => {
    spawn(command, args, { cwd: packageRoot, env, stdio: 'inherit' })
      .on('error', reject)
      .on('exit', (code) => (code === 0 ? resolve() : reject(new Error(`${name} failed`))));
  });
}
