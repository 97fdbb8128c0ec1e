import type { Game, Move, Position } from '../../games/game';
import { fail, ok, quote, type Result } from '../../games/result';

const LINE =
  /^(\S+\s+[wb]\s+\S+\s+\S+(?:\s+\d\+\d)?)((?:\s+\d+){0,2}(?:\s+\+\d\+\d)?)(?:\s*;|\s|$)(.*)$/;
const OPERATION = /([A-Za-z]\w*)((?:"[^"]*"|[^;"])*)(?:;|$)/g;

export interface EpdLine {
  readonly position: Position;
  /** Operands by operation, as written but for their quotes. */
  readonly operations: ReadonlyMap<string, string>;
  readonly best: readonly Move[];
  readonly avoid: readonly Move[];
  /** From `dm`, in moves. */
  readonly mateIn?: number;
}

/** Reads a position with its operations. A plain FEN is one with none. */
export function parseEpd(game: Game, text: string): Result<EpdLine> {
  const match = LINE.exec(text.trim());
  if (!match) return fail(`${quote(text)} does not start with the four fields of a position`);
  const operations = new Map(
    [...match[3].matchAll(OPERATION)].map(([, name, operands]) => [
      name,
      operands.trim().replace(/^"(.*)"$/, '$1'),
    ]),
  );
  const counters = match[2] || ` ${operations.get('hmvc') ?? 0} ${operations.get('fmvn') ?? 1}`;
  const position = game.parsePosition(match[1] + counters);
  if (!position.ok) return position;
  const moves: Record<string, Move[]> = { bm: [], am: [] };
  for (const [name, list] of Object.entries(moves)) {
    for (const word of operations.get(name)?.split(/[\s,]+/) ?? []) {
      const move = game.parseMove(position.value, word);
      if (!move.ok) return fail(`${name}: ${move.error}`);
      list.push(move.value);
    }
  }
  const mate = operations.get('dm');
  if (mate !== undefined && !/^[1-9]\d{0,2}$/.test(mate))
    return fail(`dm must be a number of moves, not ${quote(mate)}`);
  return ok({
    position: position.value,
    operations,
    best: moves.bm,
    avoid: moves.am,
    mateIn: mate ? Number(mate) : undefined,
  });
}
