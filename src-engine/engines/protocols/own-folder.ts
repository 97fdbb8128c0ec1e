import { existsSync, realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { locateProgram } from '../discover';
import type { Program } from '../spec';

/** Hub and NBoard engines look for their data in the working directory, which is then their own. */
export function inOwnFolder(program: Program): Program {
  const path = locateProgram(program.command);
  // With a script among the arguments, the program is only its interpreter.
  const isSelf =
    path && existsSync(path) && !program.args?.some((arg) => /[./\\]/.test(arg) && existsSync(arg));
  return {
    ...program,
    folder: program.folder ?? (isSelf ? dirname(realpathSync(path)) : undefined),
  };
}
