import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { importers } from '../records/formats';
import type { Importer } from '../records/importer';
import { ByteSource } from './byte-source';

function companionOf(path: string, extension: string): Buffer | undefined {
  const name = readdirSync(dirname(path))
    .sort()
    .find((entry) => entry.toLowerCase().endsWith(`.${extension}`));
  return name === undefined ? undefined : readFileSync(join(dirname(path), name));
}

/** A file's bytes or, for a binary format, those of its games as PGN. */
export async function openSource(
  path: string,
): Promise<{ source: ByteSource; importer?: Importer }> {
  const source = await ByteSource.open(path);
  const start = await source.read(0, 100);
  const importer = importers.find((candidate) => candidate.recognises(start, source.size));
  if (!importer) return { source };
  const text = importer.toPgn(await source.read(0, source.size), (extension) =>
    companionOf(path, extension),
  );
  return { source: source.withBytes(Buffer.from(text)), importer };
}
