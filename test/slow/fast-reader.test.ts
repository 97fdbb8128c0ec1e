import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src-engine/common/random';
import { FastReader } from '../../src-engine/replay/fast-reader';
import { expectSameGame, expectSameSplit, mutate } from '../support/agreement';
import { streamOf } from '../support/readings';
import { CORPUS, inCorpus } from '../corpus/corpus';

/** The full reader needs minutes for all of WTHOR, so that is done only on request. */
const WTHOR_STEP = process.env.KIBITZER_ALL_WTHOR ? 1 : 200;
const MUTATION_STEP = 4;

/** Every `step`th game is compared, and some of those again after a mutation. */
async function compare(folder, step) {
  const counts = { sound: 0, taken: 0, mutantsTaken: 0 };
  const random = seededRandom(1);
  const names = readdirSync(inCorpus(folder), { recursive: true }).sort();
  for (const name of names.filter((name) => /\.(pgn|pdn|gs|wtb)$/i.test(name))) {
    const { stream: file, batches } = await streamOf(
      inCorpus(folder, name),
      {},
      ({ format }) => new FastReader(format),
    );
    const reader = new FastReader(file.format);
    if (!file.importedFrom)
      expectSameSplit(reader, file.format, readFileSync(inCorpus(folder, name), 'latin1'));
    for (const games of batches) {
      for (const game of games) {
        const line = reader.read(game);
        // What the fast path leaves is the full reader's alone, and counts only if it is sound.
        if (line || file.read(game).problems.length === 0) counts.sound++;
        if (!line || counts.taken++ % step !== 0) continue;
        expectSameGame(line, file.read(game), game.text);
        if (counts.taken % MUTATION_STEP !== 1) continue;
        const mutant = { ...game, text: mutate(game.text, random) };
        const mutantLine = reader.read(mutant);
        if (!mutantLine) continue;
        expectSameGame(mutantLine, file.read(mutant), mutant.text);
        counts.mutantsTaken++;
      }
    }
  }
  return counts;
}

describe.skipIf(!CORPUS)('the fast path', () => {
  it.each([
    ['pgn', 0.98, 1],
    ['pdn', 0.95, 1],
    ['pdn-collections', 0.99, 1],
    ['reversi', 1, 1],
    ['wthor', 1, WTHOR_STEP],
  ])(
    'agrees with the full reader on %s, and takes at least %f of its sound games',
    async (folder, share, step) => {
      const { sound, taken, mutantsTaken } = await compare(folder, step);
      expect(taken / sound).toBeGreaterThanOrEqual(share);
      expect(mutantsTaken).toBeGreaterThan(10);
    },
    900_000,
  );
});
