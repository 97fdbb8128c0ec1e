import type { Command } from 'commander';
import { judgeGame, stopsOf, type Verdict } from '../../analysis/game-comparison';
import { reviewOf, type Review } from '../../analysis/review';
import { withReview } from '../../analysis/write-review';
import type { Engine, Limits } from '../../engines/engine';
import type { Game, Side } from '../../games/game';
import { numberLabel } from '../../games/replay';
import { notationOf, type GameRecord } from '../../records/record';
import { playerOf } from '../../records/summary';
import { GameFile } from '../../storage/game-file';
import { readAll } from '../../storage/read-all';
import { saveEdits } from '../../storage/save';
import type { Encoding, GameEdit } from '../../storage/types';
import {
  addLimits,
  encodingOption,
  engineOption,
  formatOf,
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

interface GameReport {
  readonly game: number;
  readonly unit: string;
  readonly sides: readonly {
    readonly side: string;
    readonly player: string | null;
    readonly accuracy: number | null;
    readonly meanLoss: number | null;
    readonly inaccuracies: number;
    readonly mistakes: number;
    readonly blunders: number;
  }[];
  readonly marks: readonly {
    readonly ply: number;
    readonly move: string;
    readonly grade: string;
    readonly best: string | null;
    readonly loss: number;
  }[];
}

function reportOf(index: number, record: GameRecord, review: Review | undefined): GameReport {
  const { game } = record;
  const sides = game.sides.map((side, at) => {
    const {
      accuracy = null,
      meanLoss = null,
      counts: [inaccuracies, mistakes, blunders] = [0, 0, 0],
    } = review?.sides[at] ?? {};
    return {
      side,
      player: playerOf(record, at as Side) ?? null,
      accuracy,
      meanLoss,
      inaccuracies,
      mistakes,
      blunders,
    };
  });
  const marks = (review?.moves ?? []).flatMap(({ ply, parent, node, grade, best, loss }) =>
    grade
      ? {
          ply: ply + 1,
          move: `${numberLabel(parent.position)} ${notationOf(game, parent, node)}`,
          grade: grade.toLowerCase(),
          best: best ? game.makeMove(parent.position, best) : null,
          loss,
        }
      : [],
  );
  return { game: index + 1, unit: game.unit, sides, marks };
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

async function reviewGame(
  engine: Engine,
  record: GameRecord,
  limits: Limits,
  onStep: (done: number, of: number) => void,
): Promise<GameRecord> {
  const stops = stopsOf(record);
  const verdicts: Verdict[] = [];
  for await (const verdict of judgeGame(engine, record, limits))
    onStep(verdicts.push(verdict), stops.length);
  return withReview(record, stops, verdicts);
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
      const reviewed = await reviewGame(engine, record, limits, (done, of) =>
        progress.show(`game ${number} of ${file.index.count}, position ${done} of ${of}`),
      );
      games.push(reportOf(index, reviewed, reviewOf(reviewed)));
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
