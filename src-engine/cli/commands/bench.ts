import type { Command } from 'commander';
import { bench, BENCH_DEPTH } from '../../engines/builtin/bench';
import { MAX_DEPTH } from '../../engines/builtin/kernel';
import type { Game } from '../../games/game';
import { defaultGame } from '../../games/registry';
import { gameOption, wholeNumber } from '../arguments';
import { effort, JSON_FLAG, printResult, type OutputArguments } from '../output';

export function defineBench(program: Command): void {
  program
    .command('bench')
    .description('search fixed positions, and print the node count and the speed')
    .addOption(gameOption().default(defaultGame, defaultGame.id))
    .option('--depth <plies>', 'search this deep', wholeNumber(1, MAX_DEPTH), BENCH_DEPTH)
    .option(...JSON_FLAG)
    .action((options: OutputArguments & { game: Game; depth: number }) => {
      const result = bench(options.game, options.depth);
      const nodesPerSecond = Math.round((result.nodes * 1000) / Math.max(result.timeMs, 1));
      printResult(options, { ...result, nodesPerSecond }, () => [effort(result)]);
    });
}
