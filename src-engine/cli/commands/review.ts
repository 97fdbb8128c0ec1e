import type { Command } from 'commander';
import { reviewGame, type ReviewReport } from '../../analysis/review-game';
import type { Game } from '../../games/game';
import { formatOf } from '../../records/formats';
import { GameFile } from '../../storage/game-file';
import { readAll } from '../../storage/read-all';
import { saveEdits } from '../../storage/save';
import type { Encoding, GameEdit } from '../../storage/types';
import {
  addLimits,
  encodingOption,
  engineOption,
  gameOption,
  limitsFor,
  parseEngines,
  type LimitArguments,
} from '../arguments';
import { withEngine } from '../engines';
import { JSON_FLAG, plural, printResult, warn, type OutputArguments } from '../output';
import { Progress } from '../progress';

interface Arguments extends LimitArguments, OutputArguments {
  readonly game?: Game;
  readonly encoding?: Encoding;
  readonly engine?: string[];
  readonly out?: string;
}

interface GameReport extends ReviewReport {
  readonly game: number;
}

function describe({ game, unit, sides, marks }: GameReport): string[] {
  return [
    `Game ${game}`,
    ...sides.map(({ side, player, accuracy, meanLoss, inaccuracies, mistakes, blunders }) => {
      const figures = [
        accuracy !== null && `accuracy ${Math.round(accuracy)}%`,
        meanLoss !== null && `${meanLoss.toFixed(2)} ${unit} lost a move`,
        plural(inaccuracies, 'inaccuracy', 'inaccuracies'),
        plural(mistakes, 'mistake'),
        plural(blunders, 'blunder'),
      ];
      return `  ${player ?? side}: ${figures.filter(Boolean).join(', ')}`;
    }),
    ...marks.map(
      ({ move, grade, best }) => `    ${move}: ${grade}${best ? `, ${best} was best` : ''}`,
    ),
  ];
}

async function review(path: string, options: Arguments): Promise<void> {
  const [spec, another] = parseEngines(options.engine);
  if (another) throw new Error('a review takes one engine');
  const limits = limitsFor(spec, options);
  const file = await GameFile.open(path, options.encoding, options.game);
  const format = options.out === undefined ? undefined : formatOf(options.out);
  if (format?.losses) throw new Error(`${format.name} cannot hold a review; write to a .pgn file`);
  await file.buildIndex();
  if (file.index.count === 0)
    throw new Error(`no game was found in ${path}, read as ${file.format.name}`);

  const progress = new Progress();
  const games: GameReport[] = [];
  const edits: GameEdit[] = [];
  await withEngine(spec, async ({ engine }) => {
    const playable = (await engine.describe()).games;
    let index = -1;
    for await (const { record, problems } of readAll(file, options.game)) {
      const number = ++index + 1;
      const faults = problems.map(({ line, message }) => `:${line}: game ${number}: ${message}`);
      const isPlayable = record && playable.includes(record.game.id);
      if (record && !isPlayable)
        faults.push(`: game ${number}: the engine does not play ${record.game.name}`);
      for (const fault of faults) warn(path + fault);
      if (faults.length > 0) process.exitCode = 1;
      if (!isPlayable) continue;
      const { record: reviewed, ...report } = await reviewGame(engine, record, limits, {
        onProgress: (done, of) =>
          progress.show(`game ${number} of ${file.index.count}, position ${done} of ${of}`),
      });
      games.push({ game: number, ...report });
      if (format?.holds(record.game)) edits.push({ index, text: format.write(reviewed) });
    }
  }).finally(() => progress.clear());
  printResult(options, { games }, () => games.flatMap(describe));
  const failure =
    options.out !== undefined && (await saveEdits(file, edits, options.out, {}, format));
  if (failure) throw new Error(`cannot write ${options.out}: ${failure.message}`);
}

export function defineReview(program: Command): void {
  const command = program
    .command('review')
    .description("find the mistakes in a file's games, and each side's accuracy")
    .argument('<file>')
    .addOption(engineOption('the reviewer'))
    .option('--out <file>', 'write the games with their reviews')
    .addOption(gameOption('the game to assume where the file names none'))
    .addOption(encodingOption());
  addLimits(command)
    .option(...JSON_FLAG)
    .action(review);
}
