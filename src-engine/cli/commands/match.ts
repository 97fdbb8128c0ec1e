import type { Command } from 'commander';
import { openEngine } from '../../engines/open';
import { parseTimeControl, type EngineSpec, type TimeControl } from '../../engines/spec';
import type { Game } from '../../games/game';
import { defaultGame } from '../../games/registry';
import { arrangeMatch, matchFileOf, withBudget } from '../../matches/arrange';
import {
  gameCountOf,
  USUAL_GAMES,
  USUAL_MAX_PLIES,
  USUAL_SEED,
  type Adjudication,
  type MatchPlan,
  type Shard,
} from '../../matches/plan';
import { Match, USUAL_STALL_MS } from '../../matches/runner';
import type { Sprt } from '../../matches/sprt';
import {
  addLimits,
  argument,
  engineOption,
  gameOption,
  parseEngines,
  wholeNumber,
  type LimitArguments,
} from '../arguments';
import { parseDrawRule, parseShard, parseSprt, parseWinRule } from '../match-arguments';
import { CSV_OPTION, describeStanding, reportMatch, type ReportArguments } from '../match-report';
import { JSON_FLAG, plural, warn } from '../output';
import { Progress } from '../progress';

interface Arguments extends LimitArguments, ReportArguments {
  readonly game: Game;
  readonly engine?: string[];
  readonly games: number;
  readonly gauntlet?: boolean;
  readonly tc?: TimeControl;
  readonly openings?: string;
  readonly openingPlies?: number;
  readonly seed: number;
  readonly maxPlies: number;
  readonly win?: Adjudication['win'];
  readonly draw?: Adjudication['draw'];
  readonly sprt?: Sprt;
  readonly shard?: Shard;
  readonly concurrency: number;
  readonly stall: number;
  readonly out?: string;
}

const BAR_WIDTH = 20;
const INTERRUPTED = 130;

function withLimit(spec: EngineSpec, { depth, nodes, movetime, tc }: Arguments): EngineSpec {
  const limited = withBudget(spec, { limits: { depth, nodes, timeMs: movetime }, timeControl: tc });
  if (!limited) throw new Error('give a limit: --depth, --nodes, --movetime or --tc');
  return limited;
}

function planOf(options: Arguments): Promise<MatchPlan> {
  const { games, seed, maxPlies, win, draw, sprt } = options;
  const specs = parseEngines(options.engine).map((spec) => withLimit(spec, options));
  if (specs.length < 2) throw new Error('a match needs --engine at least twice');
  if (sprt && (specs.length > 2 || options.shard))
    throw new Error('--sprt is for two engines and no --shard; "stats --sprt" tests merged files');
  const isGauntlet = options.gauntlet === true;
  const rules = { isGauntlet, games, seed, maxPlies, adjudication: { win, draw }, sprt };
  return arrangeMatch({ ...options, specs, rules }, warn);
}

async function match(options: Arguments): Promise<void> {
  const { game, shard, concurrency } = options;
  const out = options.out === undefined ? undefined : matchFileOf(options.out, game);
  const plan = await planOf(options);
  const total = gameCountOf(plan, shard);
  const progress = new Progress();
  const running: Match = new Match(plan, {
    launch: openEngine,
    concurrency,
    shard,
    out,
    stallMs: options.stall * 1000,
    onResult() {
      const { games, standings } = running.scoreboard.summary;
      const bar = '█'
        .repeat(Math.floor(BAR_WIDTH * Math.min(1, games / total)))
        .padEnd(BAR_WIDTH, '░');
      progress.show(`${bar} ${games}/${total} ${describeStanding(standings[0])}`);
    },
  });
  await running.recover();
  const { games: earlier } = running.scoreboard.summary;
  if (earlier > 0) warn(`resuming: ${options.out} has ${plural(earlier, 'game')} of this match`);
  const stop = (): void => {
    process.exitCode = INTERRUPTED;
    running.stop();
  };
  process.once('SIGINT', stop).once('SIGTERM', stop);
  await running.run().finally(() => progress.clear());
  const isStopped = process.exitCode === INTERRUPTED;
  if (isStopped) warn(out ? 'stopped; the same command resumes the match' : 'stopped');
  await reportMatch(
    isStopped ? { json: options.json } : options,
    game.id,
    running.scoreboard.summary,
  );
}

export function defineMatch(program: Command): void {
  const command = program
    .command('match')
    .description('play engines against each other')
    .addOption(gameOption().default(defaultGame, defaultGame.id))
    .addOption(engineOption('twice or more'))
    .option(
      '--games <count>',
      'for each two engines that meet',
      wholeNumber(1, 10_000_000),
      USUAL_GAMES,
    )
    .option('--gauntlet', 'only the first engine meets the others');
  addLimits(command)
    .option('--tc <seconds>', 'a clock and its increment, such as 10+0.1', (text) =>
      argument(parseTimeControl(text)),
    )
    .option('--openings <file>', 'positions or games to start from, in place of the built-in ones')
    .option('--opening-plies <count>', "use only this many of each opening's moves", wholeNumber(0))
    .option(
      '--seed <number>',
      'sets the order of the openings, and all chance',
      wholeNumber(0, 2 ** 31 - 1),
      USUAL_SEED,
    )
    .option(
      '--max-plies <count>',
      'a longer game is drawn',
      wholeNumber(1, 10_000),
      USUAL_MAX_PLIES,
    )
    .option('--win <rule>', 'adjudicate a win: SCORE[,PLIES]', parseWinRule)
    .option('--draw <rule>', 'adjudicate a draw: SCORE[,PLIES[,FROM_PLY]]', parseDrawRule)
    .option(
      '--sprt <test>',
      'stop once a test is decided: ELO0,ELO1[,ALPHA,BETA][,logistic]',
      parseSprt,
    )
    .option('--concurrency <count>', 'how many games run at once', wholeNumber(1, 256), 1)
    .option('--shard <share>', 'play only share I/N of the pairs', parseShard)
    .option(
      '--stall <seconds>',
      'the longest search by depth or nodes',
      wholeNumber(1, 1_000_000),
      USUAL_STALL_MS / 1000,
    )
    .option('--out <file>', 'append the games to this file, and resume from it')
    .option(...CSV_OPTION)
    .option(...JSON_FLAG)
    .action(match);
}
