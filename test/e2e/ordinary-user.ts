// Runs the app as an ordinary user, by way of a user namespace, even when the tests run as root.
import { expect } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { descendantsOf } from '../support/processes';
import { openByCommand } from './command';

const AS_USER = ['--user', '--map-user=1000', '--map-group=1000'];

export const hasNamespaces = spawnSync('unshare', [...AS_USER, 'true']).status === 0;

export function openAsUser(command, env, cwd) {
  return openByCommand('unshare', env, { args: [...AS_USER, ...command], cwd });
}

export function expectSandboxedPage(processes = descendantsOf(process.pid)) {
  const pages = processes.filter(({ command }) => command.includes('--type=renderer'));
  expect(pages).toHaveLength(1);
  expect(pages[0].command).not.toContain('--no-sandbox');
  expect(readFileSync(`/proc/${pages[0].pid}/status`, 'utf8')).toMatch(/^Seccomp:\s+2$/m);
}
