import { fail, ok, quote, unwrap } from '../../common/result';
import { sum } from '../../common/sum';
import { countedOutcome } from '../counting';
import type { Game, Move, ParsedMove } from '../game';
import { positionKey } from '../key';
import { boardKey } from './key';
import {
  makePosition,
  MAX_PITS,
  parsePosition,
  pitCount,
  pitsOf,
  rowOf,
  startText,
  type KalahPosition,
} from './position';
import { isOver, play } from './sowing';

const USUAL = { pits: 6, seeds: 4 };

function legalMoves(position: KalahPosition): Move[] {
  return isOver(position)
    ? []
    : pitsOf(position, position.turn).flatMap((seeds, pit) => (seeds > 0 ? [String(pit + 1)] : []));
}

function parseMove(position: KalahPosition, text: string): ParsedMove {
  const pit = /^\d{1,2}$/.test(text.trim()) ? Number(text) : 0;
  if (pit < 1 || pit > pitCount(position))
    return fail(`${quote(text)} is not a pit from 1 to ${pitCount(position)}`);
  if (legalMoves(position).includes(String(pit))) return ok(String(pit));
  return fail(
    `${quote(text)} is illegal: ${isOver(position) ? 'the game is over' : 'that pit is empty'}`,
  );
}

function defineGame(id: string, name: string, capturesEmpty: boolean): Game<KalahPosition> {
  const startOf = (pits: number, seeds: number): KalahPosition =>
    unwrap(parsePosition(startText(pits, seeds), capturesEmpty));
  return {
    id,
    name,
    family: 'kalah',
    aliases: [],
    sides: ['South', 'North'],
    unit: 'seeds',
    clearLead: 5,
    isCounted: true,
    hasNumberMoves: true,
    moveNoun: 'Pit',
    start: () => startOf(USUAL.pits, USUAL.seeds),
    sizes: {
      choices: [
        { name: 'Pits', usual: USUAL.pits, max: MAX_PITS },
        { name: 'Seeds', usual: USUAL.seeds, max: 15 },
      ],
      start: ([pits, seeds]) => startOf(pits, seeds),
    },
    parsePosition: (text) => parsePosition(text, capturesEmpty),
    makePosition,
    positionKey: (position) => positionKey(id, position, boardKey(position)),
    census(position) {
      const pits = [...pitsOf(position, 0), ...pitsOf(position, 1)];
      return { pieces: sum(pits), empties: pits.filter((seeds) => seeds === 0).length };
    },
    legalMoves,
    play,
    outcome: (position) =>
      isOver(position)
        ? countedOutcome(sum(rowOf(position, 0)), sum(rowOf(position, 1)), 'seeds')
        : undefined,
    parseMove,
    makeMove: (_position, move) => move,
  };
}

export const kalahGames = [
  defineGame('kalah', 'Kalah', false),
  defineGame('kalah-empty', 'Kalah, empty capture', true),
];
