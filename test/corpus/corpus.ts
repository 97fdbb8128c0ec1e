import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The folder of real files and known answers. Without it these tests are skipped. */
export const CORPUS = process.env.KIBITZER_CORPUS;

export const inCorpus = (...parts) => join(CORPUS ?? '', ...parts);

export function table(name) {
  if (!CORPUS) return [];
  const [header, ...rows] = readFileSync(inCorpus(name), 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])));
}
