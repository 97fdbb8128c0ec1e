import type { Command } from 'commander';
import { HubServer } from '../../engines/protocols/hub/server';
import { NboardServer } from '../../engines/protocols/nboard/server';
import { UciServer } from '../../engines/protocols/uci/server';
import { withEngine } from '../engines';

const SERVERS = [
  { name: 'uci', label: 'UCI', Server: UciServer },
  { name: 'hub', label: 'Hub', Server: HubServer },
  { name: 'nboard', label: 'NBoard', Server: NboardServer },
];

export function defineServers(program: Command): void {
  for (const { name, label, Server } of SERVERS) {
    program
      .command(name)
      .description(`be the built-in engine, speaking ${label} on standard input and output`)
      .action(() =>
        withEngine({ kind: 'builtin' }, async ({ engine }) =>
          new Server(engine, await engine.describe(), process.stdout).serve(process.stdin),
        ),
      );
  }
}
