// How every command goes through a file of games, so that all report its problems alike.
import type { GameProblem } from '../records/conversion';
import { GameStream, type StreamedGame, type StreamOptions } from '../storage/game-stream';
import { labelOf, openInputs } from '../storage/inputs';
import { warn } from './output';
import type { Progress } from './progress';

export function problemLine(path: string, { member, line, game, message }: GameProblem): string {
  return `${labelOf(path, member)}:${line}: game ${game}: ${message}`;
}

/** With it, a file that has no game is an error. */
type Need = 'needs games';

/** The file, or each file of games in a zip. `note` is called with warnings. */
export async function* filesIn(
  path: string,
  { encoding, game }: StreamOptions,
  { need, note = warn }: { need?: Need; note?: (text: string) => void },
): AsyncGenerator<GameStream> {
  const inputs = await openInputs(path);
  if (inputs.leftOut) note(`${path}: ${inputs.leftOut}`);
  let [games, cause] = [0, ''];
  for await (const file of GameStream.each(inputs, { encoding, game })) {
    yield file;
    if (file.doubt) note(`${file.label}: ${file.doubt}; --encoding names another`);
    games += file.count;
    cause = file.damage ? `: ${file.damage.message}` : `, read as ${file.format.name}`;
  }
  if (need && games === 0) throw new Error(`no game was found in ${path}${cause}`);
}

export function showProgress(progress: Progress, done: string, file: GameStream): void {
  progress.show(`${done}, ${Math.floor(100 * file.progress)}% of the file`);
}

export interface NumberedGame {
  readonly file: GameStream;
  readonly text: StreamedGame;
  /** From 1, counted in `file`. */
  readonly number: number;
}

/** Damage to an archive is reported, and fails the command once it has done what it can. */
export async function* gamesIn(
  path: string,
  options: StreamOptions,
  need?: Need,
): AsyncGenerator<NumberedGame> {
  for await (const file of filesIn(path, options, { need })) {
    let number = 0;
    for await (const texts of file.texts())
      for (const text of texts) yield { file, text, number: ++number };
    if (!file.damage) continue;
    warn(`${file.label}:${file.damage.line}: ${file.damage.message}`);
    process.exitCode = 1;
  }
}
