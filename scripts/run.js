// The entry of every npm script. It is plain JavaScript with no dependencies, since its job is to
// install them, and then it hands over to the TypeScript task named by its first argument.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));

/**
 * @param {string} message
 * @returns {never}
 */
function quit(message) {
  console.error(`kibitzer: ${message}`);
  process.exit(1);
}

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(path) {
  /** @type {unknown} */
  const lock = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { packages: {} };
  return /** @type {{ packages: ReturnType<typeof lockedPackages> }} */ (lock).packages;
}

/** @returns {boolean} */
function isInstalled() {
  const installed = lockedPackages(join(root, 'node_modules', '.package-lock.json'));
  return Object.entries(lockedPackages(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}

/** @returns {void} */
function install() {
  console.error('kibitzer: installing dependencies');
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  // npm is a batch file on Windows, which only a shell can run.
  const { status } = spawnSync(command, { cwd: root, stdio: ['ignore', 2, 2], shell: true });
  if (status !== 0) quit('"npm ci" failed; its message is above');
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19))
  quit(`Node 20.19 or later is needed, and this is ${process.version}`);
if (!isInstalled()) install();

const { register } = await import('tsx/esm/api');
register();
try {
  await import(`./${process.argv.splice(2, 1)[0]}.ts`);
} catch (error) {
  quit(error instanceof Error ? error.message : String(error));
}
