// The Match dialog's state, and the request that it stands for.
import { fail, ok, quote, unwrap, type Result } from '../../src-engine/common/result';
import type { OptionValue } from '../../src-engine/engines/engine';
import { parseTimeControl, type EngineSpec } from '../../src-engine/engines/spec';
import type { Game } from '../../src-engine/games/game';
import {
  USUAL_DRAW,
  USUAL_GAMES,
  USUAL_MAX_PLIES,
  USUAL_RESIGN_MOVES,
  USUAL_SEED,
  USUAL_STALL_MS,
  USUAL_WIN_PLIES,
} from '../../src-engine/matches/plan';
import type { Sprt } from '../../src-engine/matches/sprt';
import type { ChosenFile, FileRole, NewMatch } from '../../src-main/contract/match';

export const LIMITS = {
  clock: { label: 'seconds + increment', usual: '10+0.1' },
  timeMs: { label: 'ms a move', usual: '100' },
  depth: { label: 'plies deep', usual: '6' },
  nodes: { label: 'nodes a move', usual: '50000' },
} as const;

export interface EngineRow {
  id: string;
  unit: keyof typeof LIMITS;
  amount: string;
  /** Once its limit has been edited, it no longer follows the first engine's. */
  hasOwnLimit?: boolean;
  ponders: boolean;
  /** Those that are changed for this match. */
  options: Record<string, OptionValue>;
}

/** A rule keeps its numbers while it is switched off. */
export interface Rules {
  win: { isOn: boolean; score: number; plies: number };
  resign: { isOn: boolean; score: number; moves: number };
  draw: { isOn: boolean; score: number; plies: number; fromPly: number };
}

export interface MatchForm extends Rules {
  rows: EngineRow[];
  isGauntlet: boolean;
  games: number;
  concurrency: number;
  maxPlies: number;
  seed: number;
  marginMs: number;
  stallSeconds: number;
  shardIndex: number;
  shardCount: number;
  recordsLines: boolean;
  adjudicatesByTable: boolean;
  openingSet?: string;
  openingPlies: number | null;
  openingOrder: 'random' | 'file';
  files: Partial<Record<FileRole, ChosenFile>>;
  sprt: { isOn: boolean } & { -readonly [Key in keyof Sprt]: Sprt[Key] };
}

/** Reversi and Kalah are mostly over before the usual first ply for a draw. */
const SHORT_GAME_DRAW_PLY = 30;

/** Scores are in the game's unit, so each game has its own. */
export function usualRules({ clearLead, isCounted }: Game): Rules {
  const score = Math.round(3 * clearLead);
  return {
    win: { isOn: false, score, plies: USUAL_WIN_PLIES },
    resign: { isOn: false, score, moves: USUAL_RESIGN_MOVES },
    draw: {
      isOn: false,
      score: Number((clearLead / 30).toFixed(2)),
      ...USUAL_DRAW,
      ...(isCounted && { fromPly: SHORT_GAME_DRAW_PLY }),
    },
  };
}

export function usualForm(game: Game, engineIds: readonly string[]): MatchForm {
  return {
    ...usualRules(game),
    rows: engineIds.map((id) => ({
      id,
      unit: 'clock',
      amount: LIMITS.clock.usual,
      ponders: false,
      options: {},
    })),
    isGauntlet: false,
    games: USUAL_GAMES,
    concurrency: 1,
    maxPlies: USUAL_MAX_PLIES,
    seed: USUAL_SEED,
    marginMs: 0,
    stallSeconds: USUAL_STALL_MS / 1000,
    shardIndex: 1,
    shardCount: 1,
    recordsLines: false,
    adjudicatesByTable: false,
    openingPlies: null,
    openingOrder: 'random',
    files: {},
    sprt: { isOn: false, elo0: 0, elo1: 10, alpha: 0.05, beta: 0.05, model: 'normalized' },
  };
}

export function budgetOf({
  unit,
  amount,
}: EngineRow): Result<Pick<EngineSpec, 'limits' | 'timeControl'>> {
  const text = amount.replace(/\s/g, '');
  if (unit !== 'clock')
    return /^[1-9]\d{0,11}$/.test(text)
      ? ok({ limits: { [unit]: Number(text) } })
      : fail(`a limit must be a whole number from 1, not ${quote(amount)}`);
  const control = parseTimeControl(text);
  return control.ok ? ok({ timeControl: control.value }) : control;
}

/** A change to the first engine's limit carries over to those that have none of their own. */
export function withLimit(
  rows: readonly EngineRow[],
  index: number,
  change: Partial<EngineRow>,
): EngineRow[] {
  return rows.map((row, at) => {
    if (at === index) return { ...row, ...change, hasOwnLimit: index > 0 };
    return index === 0 && !row.hasOwnLimit ? { ...row, ...change } : row;
  });
}

function ifOn<Rule extends { isOn: boolean }>({
  isOn,
  ...rule
}: Rule): Omit<Rule, 'isOn'> | undefined {
  return isOn ? rule : undefined;
}

/** Throws what is wrong with the form. */
export function requestOf(game: Game, form: MatchForm): NewMatch {
  const { rows, games, concurrency, maxPlies, seed, recordsLines, openingOrder, files } = form;
  const sprt = rows.length === 2 ? ifOn(form.sprt) : undefined;
  if (sprt && sprt.elo0 >= sprt.elo1)
    throw new Error("the test's first Elo must be below its second");
  const shard = { index: form.shardIndex, count: form.shardCount };
  if (shard.index > shard.count)
    throw new Error(`there is no share ${shard.index} of ${shard.count}`);
  const budgets = rows.map((row) => unwrap(budgetOf(row)));
  const isShared = new Set(budgets.map((budget) => JSON.stringify(budget))).size === 1;
  return {
    game: game.id,
    engines: rows.map(({ id, ponders, options }, index) => ({
      id,
      ...(!isShared && budgets[index]),
      ponders: ponders || undefined,
      options,
    })),
    ...(isShared && budgets[0]),
    isGauntlet: form.isGauntlet && rows.length > 2,
    games,
    concurrency,
    maxPlies,
    seed,
    marginMs: form.marginMs || undefined,
    stallMs: form.stallSeconds * 1000,
    shard: shard.count > 1 ? shard : undefined,
    recordsLines,
    adjudicatesByTable: form.adjudicatesByTable || undefined,
    openingSet: files.openings ? undefined : form.openingSet,
    openingPlies: form.openingPlies ?? undefined,
    openingOrder,
    files: { openings: files.openings?.id, out: files.out?.id, log: files.log?.id },
    adjudication: { win: ifOn(form.win), resign: ifOn(form.resign), draw: ifOn(form.draw) },
    sprt,
  };
}
