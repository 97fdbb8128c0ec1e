import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { builtFile } from '../../storage/package-files';

/** The environment in which our own executable runs a script as Node does, even if it is Electron. */
export const AS_NODE = { ...process.env, ELECTRON_RUN_AS_NODE: '1', NODE_OPTIONS: '' };

const guarded = new Set<number>();
let guardian: Socket | undefined;

function startGuardian(): Socket {
  const child = spawn(process.execPath, [builtFile('main', 'guardian.cjs')], {
    // Detached, so that a signal to our whole group does not end it before its work is done.
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'ignore'],
    env: AS_NODE,
  });
  const input = child.stdin as Socket;
  const forget = (): void => {
    if (guardian === input) guardian = undefined;
  };
  child.on('error', forget).on('exit', forget).unref();
  input.on('error', forget).unref();
  for (const pid of guarded) input.write(`+${pid}\n`);
  return input;
}

/**
 * Makes sure that the process ends when ours does, even after a kill. Returns a function that
 * cancels this.
 */
export function guard(pid: number): () => void {
  guardian ??= startGuardian();
  guarded.add(pid);
  guardian.write(`+${pid}\n`);
  return () => {
    guarded.delete(pid);
    guardian?.write(`-${pid}\n`);
  };
}
