import { readFile, stat } from 'node:fs/promises';
import { EncodingGuess } from './encoding-guess';
import { decode, encodingFromStart } from './encodings';
import { causeOf } from './file-errors';

const MAX_MEGABYTES = 32;

/** The whole of a small text file, in whichever encoding it has. */
export async function readText(path: string): Promise<string> {
  try {
    const facts = await stat(path);
    if (!facts.isFile()) throw new Error('it is not an ordinary file');
    if (facts.size > MAX_MEGABYTES * 2 ** 20)
      throw new Error(`it is larger than the limit of ${MAX_MEGABYTES} MB`);
    const bytes = await readFile(path);
    const { encoding, markLength } = encodingFromStart(bytes);
    const guess = new EncodingGuess();
    guess.add(bytes.toString('latin1'));
    return decode(bytes.subarray(markLength), encoding ?? guess.encodingOf(bytes));
  } catch (error) {
    throw new Error(`cannot open ${path}: ${causeOf(error)}`, { cause: error });
  }
}
