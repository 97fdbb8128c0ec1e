import { chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pngOf } from '../../src-engine/cli/png';
import { kernelFile } from '../../src-engine/engines/builtin/modules';
import { builtFile, packageRoot, resourceFile } from '../../src-engine/storage/package-files';
import { runOnce } from './stamps';
import { copyStockfish } from './stockfish';
import { run, tool } from './tools';

const KERNEL = 'src-engine/kernel';

/** The installers want a large icon, which would delay the window if it were the window's too. */
const ICONS = { 'icon.png': 1024, 'window-icon.png': 128 };

const KERNELS = [
  { name: 'chess', family: 'chess' },
  { name: 'chess-variants', family: 'chess', withVariants: true },
  { name: 'draughts', family: 'draughts' },
  { name: 'draughts-tables', family: 'draughts', entry: 'retrograde/index.ts' },
  { name: 'reversi', family: 'reversi' },
  { name: 'kalah', family: 'kalah', tableMegabytes: 112 },
];

// prettier-ignore
const COMPILER_FLAGS = [
  '--noAssert', '--runtime', 'stub', '--use', 'abort=', '--enable', 'threads,simd',
  '--importMemory', '--sharedMemory', '--initialMemory', '1', '--maximumMemory', '65536',
];

function buildKernel(kernel: (typeof KERNELS)[number], isDebug: boolean): Promise<void> {
  const { name, family, entry = 'index.ts', withVariants = false, tableMegabytes = 1 } = kernel;
  const output = kernelFile(name, isDebug);
  const title = `the ${name} kernel${isDebug ? ' with its checks' : ''}`;
  const flags = [
    ...COMPILER_FLAGS,
    isDebug ? '--debug' : '-O3',
    '--use',
    `DEBUG=${Number(isDebug)}`,
    '--use',
    `WITH_VARIANTS=${Number(withVariants)}`,
    '--use',
    `TABLE_MEGABYTES=${tableMegabytes}`,
  ];
  return runOnce({
    name: title,
    inputs: [
      `${KERNEL}/search`,
      `${KERNEL}/reading`,
      `${KERNEL}/${family}`,
      'scripts/setup/build.ts',
      'package-lock.json',
    ],
    output,
    run: () =>
      run(`building ${title}`, tool('asc', `${KERNEL}/${family}/${entry}`, '-o', output, ...flags)),
  });
}

export function buildTrainer(): Promise<void> {
  const source = 'scripts/training/kernel';
  const output = builtFile('kernel', 'trainer.wasm');
  return runOnce({
    name: 'the trainer',
    inputs: [source, 'scripts/setup/build.ts', 'package-lock.json'],
    output,
    run: () =>
      run(
        'building the trainer',
        tool('asc', `${source}/network.ts`, '-o', output, '-O3', ...COMPILER_FLAGS),
      ),
  });
}

export async function buildKernels(): Promise<void> {
  await Promise.all(KERNELS.map((kernel) => buildKernel(kernel, false)));
}

export async function buildDebugKernels(): Promise<void> {
  await Promise.all(KERNELS.map((kernel) => buildKernel(kernel, true)));
}

function buildApp(): Promise<void> {
  return runOnce({
    name: 'the app',
    inputs: [
      'src-engine',
      'src-main',
      'src-renderer',
      'docs',
      'README.md',
      'scripts/setup/manual.ts',
      'electron.vite.config.ts',
      'package.json',
      'package-lock.json',
    ],
    ignored: KERNEL,
    output: builtFile('main', 'main.cjs'),
    async run() {
      await run('building the app', tool('electron-vite', 'build', '--logLevel', 'warn'));
      chmodSync(builtFile('main', 'cli.cjs'), 0o755);
    },
  });
}

function buildIcon([name, pixels]: [string, number]): Promise<void> {
  const output = builtFile(name);
  return runOnce({
    name,
    inputs: ['resources/icons/icon.svg'],
    output,
    async run() {
      const svg = readFileSync(resourceFile('icons', 'icon.svg'), 'utf8');
      writeFileSync(output, await pngOf(svg, pixels));
    },
  });
}

/** The About dialog shows this copy, since Electron's own is in a different place on each system. */
export function copyElectronLicence(): Promise<void> {
  const source = 'node_modules/electron/LICENSE';
  const output = builtFile('electron-licence.txt');
  return runOnce({
    name: "Electron's licence",
    inputs: [source],
    output,
    run: () => copyFileSync(join(packageRoot, source), output),
  });
}

export function buildTypes(): Promise<void> {
  const output = builtFile('types', 'package.json');
  return runOnce({
    name: "the library's types",
    inputs: ['src-engine', 'tsconfig.types.json', 'package-lock.json'],
    ignored: KERNEL,
    output,
    async run() {
      rmSync(builtFile('types'), { recursive: true });
      await run("building the library's types", tool('tsc', '-p', 'tsconfig.types.json'));
      // The library is CommonJS, and only there may declarations import without extensions.
      writeFileSync(output, JSON.stringify({ type: 'commonjs' }));
    },
  });
}

/** All that it takes to run the app and the commands. */
export async function buildAll(): Promise<void> {
  await Promise.all([
    buildKernels(),
    buildApp(),
    copyStockfish(),
    copyElectronLicence(),
    ...Object.entries(ICONS).map(buildIcon),
  ]);
}
