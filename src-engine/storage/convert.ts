import { Conversion, type GamePlace } from '../records/conversion';
import type { Reading } from '../records/format';
import { formatOf } from '../records/formats';
import type { GameRecord } from '../records/record';
import { writeAtomically } from './atomic-write';
import { cannotWrite } from './file-errors';

const CHUNK_LENGTH = 256 * 1024;

/** A game, or text from outside the games. A game with no place counts from the first. */
export type Passage = (Reading & { readonly place?: GamePlace }) | string;

/**
 * The bytes of a new file of games. `onGame` is called after each game, with the number written so
 * far.
 */
export async function* converted(
  passages: Iterable<Passage> | AsyncIterable<Passage>,
  conversion: Conversion,
  onGame?: (written: number) => void,
): AsyncGenerator<Buffer> {
  let [chunk, separator] = ['', ''];
  let [game, written] = [0, 0];
  for await (const passage of passages) {
    const isGame = typeof passage !== 'string';
    const text = isGame
      ? conversion.write(passage, passage.place ?? { game: ++game })
      : conversion.writeOutside(passage);
    if (text !== undefined) {
      chunk += `${separator}${text}\n`;
      separator = conversion.format.separator.slice(1);
    }
    if (isGame) onGame?.(text === undefined ? written : ++written);
    if (chunk.length < CHUNK_LENGTH) continue;
    yield Buffer.from(chunk);
    chunk = '';
  }
  yield Buffer.from(chunk);
}

/** Replaces a file all at once, in the format that its name says. */
export async function writeRecords(
  path: string,
  records: Iterable<GameRecord> | AsyncIterable<GameRecord>,
  losses: 'accept' | 'refuse',
): Promise<void> {
  const conversion = new Conversion(formatOf(path));
  async function* readings(): AsyncGenerator<Reading> {
    for await (const record of records) yield { record, problems: [] };
  }
  const chunks = converted(readings(), conversion, () => {
    if (losses === 'refuse' && conversion.firstLoss) throw new Error(conversion.firstLoss);
  });
  await writeAtomically(path, chunks).catch((error: unknown) => {
    throw cannotWrite(path, error);
  });
}
