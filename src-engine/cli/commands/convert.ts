import type { Command } from 'commander';
import type { Game } from '../../games/game';
import { formatOf } from '../../records/formats';
import { writeAtomically } from '../../storage/atomic-write';
import { converted } from '../../storage/convert';
import { causeOf } from '../../storage/file-errors';
import { GameFile } from '../../storage/game-file';
import { isSameFile } from '../../storage/save';
import type { Encoding } from '../../storage/types';
import { encodingOption, gameOption } from '../arguments';
import { JSON_FLAG, plural, printResult, warn, type OutputArguments } from '../output';
import { Progress } from '../progress';

interface Arguments extends OutputArguments {
  readonly game?: Game;
  readonly encoding?: Encoding;
}

async function convert(input: string, output: string, options: Arguments): Promise<void> {
  const format = formatOf(output);
  const file = await GameFile.open(input, options.encoding, options.game);
  if (await isSameFile(input, output))
    throw new Error(`${output} is the input itself; choose another name`);
  await file.buildIndex();
  if (file.index.count === 0)
    throw new Error(`no game was found in ${input}, read as ${file.format.name}`);

  const progress = new Progress();
  const losses: string[] = [];
  let games = 0;
  async function* chunks(): AsyncGenerator<Buffer> {
    yield* converted(file, format, {
      game: options.game,
      onLoss: (message) => losses.push(message),
      onGame: (written, total) => progress.show(`converted ${(games = written)} of ${total} games`),
    });
    if (games === 0) throw new Error(losses[0]);
  }
  await writeAtomically(output, chunks()).catch((error: unknown) => {
    throw new Error(`cannot write ${output}: ${causeOf(error)}`);
  });
  progress.clear();
  losses.forEach(warn);
  printResult(options, { games, losses }, () => [`${plural(games, 'game')} written to ${output}`]);
  if (games < file.index.count) process.exitCode = 1;
}

export function defineConvert(program: Command): void {
  program
    .command('convert')
    .description("write a file's games in the format that another name's extension stands for")
    .argument('<in>')
    .argument('<out>')
    .addOption(gameOption('the game to assume where the file names none'))
    .addOption(encodingOption())
    .option(...JSON_FLAG)
    .action(convert);
}
