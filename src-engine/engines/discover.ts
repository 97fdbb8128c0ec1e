import { accessSync, constants, realpathSync, statSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import type { Program, Protocol } from './spec';

export interface FoundEngine extends Program {
  readonly name: string;
  readonly kind: Protocol;
}

/** A desktop session's PATH often lacks the folders where package managers put engines. */
const EXTRA_FOLDERS = ['/usr/games', '/usr/local/games', '/usr/local/bin', '/opt/homebrew/bin'];

const KNOWN_ENGINES: readonly FoundEngine[] = [
  { name: 'Stockfish', kind: 'uci', command: 'stockfish' },
  { name: 'Fairy-Stockfish', kind: 'uci', command: 'fairy-stockfish' },
  { name: 'Leela Chess Zero', kind: 'uci', command: 'lc0' },
  { name: 'Ethereal', kind: 'uci', command: 'ethereal-chess' },
  { name: 'Ethereal', kind: 'uci', command: 'ethereal' },
  { name: 'Berserk', kind: 'uci', command: 'berserk' },
  { name: 'Glaurung', kind: 'uci', command: 'glaurung' },
  { name: 'Toga II', kind: 'uci', command: 'toga2' },
  { name: 'Fruit', kind: 'uci', command: 'fruit' },
  { name: 'GNU Chess', kind: 'uci', command: 'gnuchess', args: ['--uci'] },
  { name: 'Fairy-Max', kind: 'xboard', command: 'fairymax' },
  { name: 'HoiChess', kind: 'xboard', command: 'hoichess' },
  // With its book, it lists book moves instead of analysing.
  { name: 'Phalanx', kind: 'xboard', command: 'phalanx', args: ['-b-'] },
  { name: 'Sjeng', kind: 'xboard', command: 'sjeng' },
  { name: 'GRhino', kind: 'gtp', command: 'gtp-rhino' },
  { name: 'Edax', kind: 'nboard', command: 'edax', args: ['-nboard'] },
];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The absolute path of a program, given its path or its bare name. */
export function locateProgram(command: string): string | undefined {
  if (/[\\/]/.test(command)) return resolve(command);
  const isWindows = process.platform === 'win32';
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...(process.env.KIBITZER_ENGINE_PATH?.split(delimiter) ?? (isWindows ? [] : EXTRA_FOLDERS)),
  ];
  const names =
    isWindows && !command.includes('.')
      ? ['.exe', '.bat', '.cmd'].map((ending) => command + ending)
      : [command];
  return folders
    .filter(Boolean)
    .flatMap((folder) => names.map((name) => resolve(join(folder, name))))
    .find(isProgram);
}

/** Well-known engines that are installed here. They are recognised by name, and none is run. */
export function discoverEngines(): FoundEngine[] {
  const found = new Map<string, FoundEngine>();
  for (const known of KNOWN_ENGINES) {
    const command = locateProgram(known.command);
    const real = command && realpathSync(command);
    if (real && !found.has(real)) found.set(real, { ...known, command });
  }
  return [...found.values()];
}
