import type { Command } from 'commander';
import { LogFile } from '../engines/log-file';
import { warn } from './output';

let log: LogFile | undefined;

/** Gives a command `--log FILE`, which logs every engine that the command starts. */
export function addLog(command: Command): Command {
  return command
    .option('--log <file>', 'add the whole exchange with the engines to this file')
    .hook('preAction', () => {
      const { log: path } = command.opts<{ log?: string }>();
      log = path === undefined ? undefined : new LogFile(path, warn);
    });
}

export function commandLog(): LogFile | undefined {
  return log;
}
