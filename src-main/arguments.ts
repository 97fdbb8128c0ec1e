import { resolve } from 'node:path';
import { builtFile, packageRoot } from '../src-engine/storage/package-files';

/** The files on a command line. Runtimes differ in where they put the app's own path. */
export function filesIn(argv: readonly string[], folder: string): string[] {
  const own = [packageRoot, builtFile('main', 'main.cjs')];
  return argv
    .slice(1)
    .filter((arg, index, args) => !arg.startsWith('-') && args[index - 1] !== '-r')
    .map((arg) => resolve(folder, arg))
    .filter((path) => !own.includes(path));
}
