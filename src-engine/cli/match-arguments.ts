import { InvalidArgumentError } from 'commander';
import { parseEngineSpec, type EngineSpec, type Program } from '../engines/spec';
import {
  USUAL_DRAW,
  USUAL_RESIGN_MOVES,
  USUAL_WIN_PLIES,
  type Adjudication,
  type Shard,
} from '../matches/plan';
import type { Sprt } from '../matches/sprt';
import { argument } from './arguments';

function numbersIn(text: string): number[] {
  return text.split(',').map((part) => (/^[+-]?\d*\.?\d+$/.test(part.trim()) ? Number(part) : NaN));
}

function demand(isMet: boolean, form: string): void {
  if (!isMet) throw new InvalidArgumentError(`it must be ${form}`);
}

export function parseShard(text: string): Shard {
  const [index, count] = /^(\d{1,6})\/(\d{1,6})$/.exec(text)?.slice(1).map(Number) ?? [];
  demand(index >= 1 && index <= count, 'I/N, with I from 1 to N');
  return { index, count };
}

export function parseSprt(text: string): Sprt {
  const model = text.endsWith(',logistic') ? 'logistic' : 'normalized';
  const [elo0, elo1, alpha = 0.05, beta = alpha, more] = numbersIn(text.replace(`,${model}`, ''));
  demand(
    elo0 < elo1 &&
      elo0 >= -200 &&
      elo1 <= 200 &&
      [alpha, beta].every((risk) => risk > 0 && risk < 0.5) &&
      more === undefined,
    'ELO0,ELO1[,ALPHA,BETA][,logistic], with ELO0 below ELO1 and both within 200',
  );
  return { elo0, elo1, alpha, beta, model };
}

export function parseWinRule(text: string): Adjudication['win'] {
  const [score, plies = USUAL_WIN_PLIES, more] = numbersIn(text);
  demand(
    score > 0 && Number.isInteger(plies) && plies >= 2 && more === undefined,
    'SCORE[,PLIES], with at least 2 plies',
  );
  return { score, plies };
}

export function parseResignRule(text: string): Adjudication['resign'] {
  const [score, moves = USUAL_RESIGN_MOVES, more] = numbersIn(text);
  demand(
    score > 0 && Number.isInteger(moves) && moves >= 1 && more === undefined,
    'SCORE[,MOVES], with a score above 0 and at least 1 move',
  );
  return { score, moves };
}

export function parseDrawRule(text: string): Adjudication['draw'] {
  const [score, plies = USUAL_DRAW.plies, fromPly = USUAL_DRAW.fromPly, more] = numbersIn(text);
  demand(
    score >= 0 && Number.isInteger(plies) && plies >= 2 && fromPly >= 0 && more === undefined,
    'SCORE[,PLIES[,FROM_PLY]], with at least 2 plies',
  );
  return { score, plies, fromPly: Math.ceil(fromPly) };
}

/** Parses settings for all engines, and adds them to those of an earlier `--each`. */
export function parseSharedSettings(
  text: string,
  earlier?: EngineSpec & Program,
): EngineSpec & Program {
  const base = { kind: 'uci', command: '', ...earlier, name: 'each' } as const;
  const spec = argument(parseEngineSpec(`each,${text}`, [base]));
  demand(spec.name === base.name, 'settings that engines can share, which a name is not');
  return spec as EngineSpec & Program;
}
