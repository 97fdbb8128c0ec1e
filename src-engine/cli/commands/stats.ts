import type { Command } from 'commander';
import { storedGames } from '../../matches/match-file';
import type { GameResult } from '../../matches/result';
import { Scoreboard } from '../../matches/scoreboard';
import type { Sprt } from '../../matches/sprt';
import { GameFile } from '../../storage/game-file';
import { parseSprt } from '../match-arguments';
import { CSV_OPTION, reportMatch, type ReportArguments } from '../match-report';
import { JSON_FLAG, plural, warn } from '../output';

async function stats(paths: string[], options: ReportArguments & { sprt?: Sprt }): Promise<void> {
  const results: GameResult[] = [];
  for (const path of paths) {
    let skipped = 0;
    for await (const { result } of storedGames(await GameFile.open(path))) {
      if (result && result.names[0] !== result.names[1]) results.push(result);
      else skipped++;
    }
    if (skipped > 0)
      warn(`${path}: left out ${plural(skipped, 'game')} without a result or two different names`);
  }
  if (results.length === 0) throw new Error('no finished game was found');
  // In the order of the schedule, so that the order of the files changes nothing.
  results.sort((a, b) => (a.match ? Number(a.round) : 0) - (b.match ? Number(b.round) : 0));
  const scoreboard = new Scoreboard([], options.sprt);
  const repeats = results.filter((result) => !scoreboard.add(result)).length;
  if (repeats > 0) warn(`counted once: ${plural(repeats, 'game')} that came again`);
  const { summary } = scoreboard;
  if (options.sprt && summary.standings.length > 2) throw new Error('--sprt is for two engines');
  await reportMatch(options, [...new Set(results.map(({ game }) => game))].join(' / '), summary);
}

export function defineStats(program: Command): void {
  program
    .command('stats')
    .description("merge files of games, and give a match's statistics")
    .argument('<files...>')
    .option('--sprt <test>', 'as for match', parseSprt)
    .option(...CSV_OPTION)
    .option(...JSON_FLAG)
    .action(stats);
}
