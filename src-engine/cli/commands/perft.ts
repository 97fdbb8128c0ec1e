import type { Command } from 'commander';
import { Kernel, MAX_DEPTH } from '../../engines/builtin/kernel';
import { addPosition, positionOf, wholeNumber, type PositionArguments } from '../arguments';
import { effort, JSON_FLAG, printResult, type OutputArguments } from '../output';

type Arguments = PositionArguments & OutputArguments & { depth: number };

export function definePerft(program: Command): void {
  addPosition(program.command('perft').description('count the move sequences of a given length'))
    .requiredOption('--depth <plies>', 'their length', wholeNumber(0, MAX_DEPTH))
    .option(...JSON_FLAG)
    .action((options: Arguments) => {
      const kernel = Kernel.alone(options.game);
      kernel.load(positionOf(options));
      const startedAt = performance.now();
      const nodes = kernel.perft(options.depth);
      const timeMs = Math.round(performance.now() - startedAt);
      printResult(options, { nodes, timeMs }, () => [effort({ nodes, timeMs })]);
    });
}
