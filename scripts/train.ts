import { Command, Option } from 'commander';
import { argument, gameOption, wholeNumber } from '../src-engine/cli/arguments';
import { print } from '../src-engine/cli/output';
import { parseEngineSpec } from '../src-engine/engines/spec';
import { buildKernels, buildTrainer } from './setup/build';
import { fit, type Fitting } from './training/fit';
import { generate, type Generation } from './training/generate';
import { trainInRounds, type Rounds } from './training/rounds';

const log = (line: string): void =>
  void process.stderr.write(`${(performance.now() / 1000).toFixed(0).padStart(5)} s  ${line}\n`);

const program = new Command('npm run train --').hook('preAction', async () => {
  await Promise.all([buildKernels(), buildTrainer()]);
});

function define(name: string, description: string, ...options: Option[]): Command {
  const command = program.command(name).description(description);
  for (const option of [gameOption().makeOptionMandatory(), ...options]) command.addOption(option);
  return command;
}

const whole = (flags: string, description: string, usual: number): Option =>
  new Option(flags, description).argParser(wholeNumber(1)).default(usual);
const playing = (): Option[] => [
  new Option('--folder <path>', 'where the samples go').makeOptionMandatory(),
  whole('--samples <count>', 'how many', 1_000_000),
  whole('--depth <plies>', "the built-in engine's depth in self-play", 4),
];
const fitting = (): Option[] => [
  whole('--epochs <count>', 'passes over the samples', 6),
  whole('--pace <percent>', 'the size of a step; less keeps more of the first weights', 100),
  new Option('--from <file>', 'weights to start from'),
  new Option('--network', 'in draughts and reversi, let the patterns feed a network'),
  new Option('--hold-out <files...>', 'test suites and openings to keep out'),
];

define('generate', 'make labelled positions', ...playing())
  .option('--teacher <engine>', 'a peer to play and label, as uci:PATH,depth=1', (text) =>
    argument(parseEngineSpec(text)),
  )
  .option('--weights-file <file>', 'for self-play, if not the built-in weights')
  .action((job: Generation) => generate(job, log));

define('fit', 'fit weights to labelled positions', ...fitting())
  .requiredOption('--folders <paths...>', 'where the samples are')
  .requiredOption('--out <file>', 'the weights to write')
  .action((job: Fitting) => fit(job, log));

define('rounds', 'play and fit in turn', ...playing(), ...fitting())
  .addOption(whole('--rounds <count>', 'how many times', 4))
  .action(async (job: Rounds) => print(await trainInRounds(job, log)));

await program.parseAsync();
