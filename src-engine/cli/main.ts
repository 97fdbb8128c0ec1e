import { Command } from 'commander';
import { existsSync } from 'node:fs';
import { version } from '../../package.json';
import { messageOf } from '../games/result';
import { errorCode } from '../storage/file-errors';
import { defineAnalyse } from './commands/analyse';
import { defineBench } from './commands/bench';
import { defineCheck } from './commands/check';
import { defineConvert } from './commands/convert';
import { defineDiagram } from './commands/diagram';
import { defineMatch } from './commands/match';
import { definePerft } from './commands/perft';
import { definePlay } from './commands/play';
import { definePositions } from './commands/positions';
import { defineReview } from './commands/review';
import { defineServers } from './commands/serve';
import { defineSolve } from './commands/solve';
import { defineStats } from './commands/stats';
import { defineSuite } from './commands/suite';
import { openApp } from './launcher/open-app';
import { warn } from './output';

const program = new Command('kibitzer')
  .description('Play and analyse board games. With no command, or with files, it opens the app.')
  .usage('[files…] | <command> [options]')
  .version(version)
  .configureOutput({ outputError: (text) => warn(text.replace(/^error: /, '').trim()) });

for (const define of [
  defineAnalyse,
  defineSolve,
  defineSuite,
  defineMatch,
  defineStats,
  definePlay,
  defineReview,
  defineDiagram,
  defineCheck,
  defineConvert,
  definePositions,
  definePerft,
  defineBench,
  defineServers,
])
  define(program);

/** A bare word that names no file is a mistyped command, for which the parser has suggestions. */
function isForApp(first: string | undefined): boolean {
  if (first === undefined) return true;
  const isCommand = program.commands.some((command) =>
    [command.name(), ...command.aliases()].includes(first),
  );
  if (isCommand || ['help', '--help', '-h', '--version', '-V'].includes(first)) return false;
  return first.startsWith('--') || /[./\\]/.test(first) || existsSync(first);
}

async function main(args: string[]): Promise<void> {
  if (isForApp(args[0])) process.exitCode = await openApp(args);
  else await program.parseAsync(args, { from: 'user' });
}

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') warn(`cannot write the output: ${messageOf(error)}`);
  process.exit(errorCode(error) === 'EPIPE' ? 0 : 2);
});

main(process.argv.slice(2)).catch((error: unknown) => {
  warn(messageOf(error));
  process.exitCode = 2;
});
