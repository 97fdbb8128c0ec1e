import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtFile, packageRoot } from '../src-engine/storage/package-files';

/** Linux desktops pass a file as a URL. */
function pathOf(arg: string, folder: string): string {
  try {
    if (arg.startsWith('file://')) return fileURLToPath(arg);
  } catch {
    // It is then reported as a file that cannot be opened.
  }
  return resolve(folder, arg);
}

/** The files on a command line. Runtimes differ in where they put the app's own path. */
export function filesIn(argv: readonly string[], folder: string): string[] {
  const own = [packageRoot, builtFile('main', 'main.cjs')];
  return argv
    .slice(1)
    .filter((arg, index, args) => !arg.startsWith('-') && args[index - 1] !== '-r')
    .map((arg) => pathOf(arg, folder))
    .filter((path) => !own.includes(path));
}
