import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'package.json'))) return folder;
  if (dirname(folder) === folder) throw new Error("Kibitzer's own files were not found");
  return findRoot(dirname(folder));
}

/** The same from the source, from a build and from inside a packed app. */
export const packageRoot: string = findRoot(dirname(fileURLToPath(import.meta.url)));

export function builtFile(...parts: string[]): string {
  return join(packageRoot, 'out', ...parts);
}

export function resourceFile(...parts: string[]): string {
  return join(packageRoot, 'resources', ...parts);
}
