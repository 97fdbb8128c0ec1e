// npm test -- [PART [FILTER…]]. With no part, it runs `unit` and then `e2e`.
import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { hasDisplay } from '../src-engine/cli/launcher/open-app';
import { ensureElectron } from '../src-engine/cli/launcher/runtime';
import { ensurePackages, missingLibraries } from '../src-engine/cli/launcher/system-packages';
import { buildAll, buildDebugKernels } from './setup/build';
import { ensureNode, TEST_CACHE } from './setup/nodes';
import { missing, PEERS, requirePackages } from './setup/test-packages';
import { run, tool } from './setup/tools';

const [part, ...filters] = process.argv.slice(2);
const ordinaryTests = ['--exclude', 'test/{slow,platforms}/**', ...filters];

function vitest(args: string[], env = process.env, node = process.execPath): Promise<void> {
  return run('Vitest', [node, ...tool('vitest', 'run', ...args).slice(1)], env);
}

/** Windows on one display share its focus and clipboard, so each shard needs a virtual one. */
async function playwright(project: string, args: string[], mostShards = 1): Promise<void> {
  const binary = ensureElectron();
  const virtualDisplay = hasDisplay() ? [] : missing({ 'xvfb-run': 'xvfb', xauth: 'xauth' });
  requirePackages([...missingLibraries(binary), ...virtualDisplay]);
  const env = { ...process.env, KIBITZER_ELECTRON: binary };
  const command = tool('playwright', 'test', ...args, `--project=${project}`);
  if (hasDisplay()) return run('Playwright', command, env);

  const shards = Math.min(mostShards, availableParallelism());
  const runs = Array.from({ length: shards }, (_, index) => {
    // Two that look for a free display from the same number may both take it.
    const display = ['-n', String(100 + 20 * index), '-a', '-s', '-screen 0 1920x1200x24'];
    const shard = [`--shard=${index + 1}/${shards}`, `--output=test-results/${index + 1}`];
    return run('Playwright', ['xvfb-run', ...display, ...command, ...shard], env);
  });
  await Promise.allSettled(runs);
  await Promise.all(runs);
}

const PARTS: Record<string, () => Promise<void>> = {
  unit: () => vitest(ordinaryTests),
  e2e: () => playwright('e2e', filters, filters.length > 0 ? 1 : 2),
  async slow() {
    // A filter may match the files of only one of the two.
    const mayBeEmpty = filters.length > 0;
    const only = ['--exclude', 'test/!(slow)/**', `--passWithNoTests=${mayBeEmpty}`];
    // Vitest refuses a line number in a file that is not its own.
    if (!filters.some((filter) => filter.includes('.spec'))) await vitest([...only, ...filters]);
    await playwright('slow', mayBeEmpty ? [...filters, '--pass-with-no-tests'] : []);
  },
  async node() {
    const node = await ensureNode('current');
    const PATH = `${dirname(node)}${delimiter}${process.env.PATH}`;
    await vitest(ordinaryTests, { ...process.env, PATH }, node);
  },
  async wine() {
    requirePackages(missing({ wine: 'wine' }).flatMap((name) => [name, 'wine64']));
    mkdirSync(TEST_CACHE, { recursive: true });
    const env = {
      ...process.env,
      KIBITZER_WINDOWS_NODE: await ensureNode('windows'),
      WINEPREFIX: join(TEST_CACHE, 'wine'),
      WINEDEBUG: '-all',
      // Otherwise a new prefix offers to download Mono and Gecko.
      WINEDLLOVERRIDES: 'mscoree,mshtml=',
    };
    // Node refuses to start on the Windows that Wine claims to be by default.
    if (spawnSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' }).status !== 0)
      throw new Error(`Wine could not set up ${env.WINEPREFIX}`);
    await vitest(['test/platforms/wine'], env);
  },
  chromium() {
    requirePackages(missing({ chromium: 'chromium' }));
    return playwright('platforms', ['chromium.spec']);
  },
  deb() {
    requirePackages(
      missing({
        gio: 'libglib2.0-bin',
        xdotool: 'xdotool',
        'desktop-file-validate': 'desktop-file-utils',
        'update-mime-database': 'shared-mime-info',
      }),
    );
    return playwright('platforms', ['deb.spec']);
  },
};

if (part && !Object.hasOwn(PARTS, part))
  throw new Error(`unknown part "${part}"; use one of ${Object.keys(PARTS).join(', ')}`);
await Promise.all([buildAll(), buildDebugKernels()]);
// Without a peer its tests are only skipped.
ensurePackages(missing(PEERS));
for (const name of part ? [part] : ['unit', 'e2e']) await PARTS[name]();
