import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { openEngine } from '../../src-engine/engines/open';
import { builtFile, packageRoot } from '../../src-engine/storage/package-files';
import { gameOf, positionOf } from './games';

/** An engine that is closed when the test ends. */
export async function open(spec, events) {
  const engine = await openEngine(spec, events);
  onTestFinished(() => engine.close());
  return engine;
}

export const builtin = (options = {}) =>
  open({ kind: 'builtin', options: { Hash: 8, ...options } });

/** The built-in engine, as an external program that speaks `kind`. */
export const served = (kind) => ({
  kind,
  command: process.execPath,
  args: [builtFile('main', 'cli.cjs'), kind],
});

export const fake = (kind, fault) => ({
  kind,
  command: process.execPath,
  args: [join(packageRoot, 'test/fakes/engine.js'), kind, fault],
});

/** Fails unless every line is legal and canonical from the request's position. */
export function expectLegal(request, report) {
  const game = gameOf(request.game);
  const root = positionOf(game, request.position, request.moves?.join(' '));
  for (const { moves } of report.lines) {
    expect(moves.length).toBeGreaterThan(0);
    moves.reduce(
      (position, move) => (
        expect(game.legalMoves(position)).toContain(move),
        game.play(position, move)
      ),
      root,
    );
  }
  if (report.bestMove) expect(game.legalMoves(root)).toContain(report.bestMove);
}

/** Searches without a limit, and stops once `isEnough` holds for a report. */
export async function searchUntil(engine, request, isEnough) {
  const stopper = new AbortController();
  const reports = [];
  const onReport = (report) => {
    reports.push(report);
    if (isEnough(report)) stopper.abort();
  };
  return { result: await engine.search(request, { signal: stopper.signal, onReport }), reports };
}
