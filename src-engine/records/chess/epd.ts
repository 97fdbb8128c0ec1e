import { fail, ok, quote, type Result } from '../../common/result';
import type { Game, Move, Position } from '../../games/game';

const LINE =
  /^(\S+\s+[wb])(?:\s+(-|[KQA-Hkqa-h]{1,4})(?=[\s;-]|$))?(?:\s*(-)|\s+([a-h][1-8])(?=[\s;]|$))?(\s+\d\+\d)?((?:\s+\d+){0,2}(?:\s+\+\d\+\d)?)(?:\s*;|\s|$|(?<=-))(.*)$/;
const TOKEN = /"[^"]*"?|;|[^\s;"]+/g;
/** These start an operation also where the semicolon before them is missing. */
const OPCODE = /^(?:[abdps]m|id|ce|pv|ac[dns]|hmvc|fmvn|c[09])$/;
const COMMENT = /^c\d$/;
/** What people put between moves: numbers, check marks, glyphs and joining words. */
const NOT_A_MOVE = /^(?:\d*\.+|[+#!?]+|e\.?p\.?|or|and)?$/;

/** An opcode and its operands, as written. */
export type Operation = readonly [opcode: string, operands: string];

export interface EpdLine {
  readonly position: Position;
  /** Operands by operation, as written but for their quotes. */
  readonly operations: ReadonlyMap<string, string>;
  readonly best: readonly Move[];
  readonly avoid: readonly Move[];
  /** From `dm`, in moves. */
  readonly mateIn?: number;
}

export function parseOperations(text: string): Operation[] {
  const operations: string[][] = [];
  let open: string[] | undefined;
  const tokens = text.match(TOKEN) ?? [];
  for (const [index, token] of tokens.entries()) {
    const isOpcode = OPCODE.test(token) || (COMMENT.test(token) && tokens[index + 1]?.[0] === '"');
    const isInProse = open && COMMENT.test(open[0]) && !open[1]?.startsWith('"');
    if (token === ';') open = undefined;
    else if (open && (!isOpcode || isInProse)) open.push(token);
    else operations.push((open = [OPCODE.test(token.toLowerCase()) ? token.toLowerCase() : token]));
  }
  return operations.map(([opcode, ...operands]) => [opcode, operands.join(' ')]);
}

export function makeOperations(operations: readonly Operation[]): string {
  return operations.map(([opcode, operands]) => `${`${opcode} ${operands}`.trim()};`).join(' ');
}

export function unquoted(operands: string): string {
  return operands.replace(/^"([^"]*)"?$/, '$1');
}

/** Splits a line into its FEN and its operations. A plain FEN has none. */
export function splitEpd(text: string): { fen: string; operations: Operation[] } | undefined {
  const match = LINE.exec(text.trim());
  if (!match) return undefined;
  const [, start, castling = '-', , enPassant = '-', checks = '', counters, rest] = match;
  const operations = parseOperations(rest);
  const { hmvc = 0, fmvn = 1 } = Object.fromEntries(operations) as Record<
    string,
    string | undefined
  >;
  const fields = `${start} ${castling} ${enPassant}${checks}${counters || ` ${hmvc} ${fmvn}`}`;
  return { fen: fields.replace(/\s+/g, ' '), operations };
}

/** Checks what the operations ask of a position. */
export function parseDemands(
  game: Game,
  position: Position,
  operations: readonly Operation[],
): Result<Pick<EpdLine, 'best' | 'avoid' | 'mateIn'>> {
  const moves: Record<'bm' | 'am', Move[]> = { bm: [], am: [] };
  let mateIn: number | undefined;
  for (const [opcode, operands] of operations) {
    if (opcode === 'dm') {
      mateIn = Number(/^[#+]?([1-9]\d{0,2})$/.exec(unquoted(operands))?.[1]);
      if (!mateIn) return fail(`dm must be a number of moves, not ${quote(operands)}`);
    }
    if (opcode !== 'bm' && opcode !== 'am') continue;
    for (const word of operands.replace(/ ?= ?(?=[A-Z])/g, '=').split(/[\s,/"]+/)) {
      if (NOT_A_MOVE.test(word)) continue;
      const move = game.parseMove(position, word.replace(/^\d+\.+|\.$/g, ''));
      if (!move.ok) return fail(`${opcode}: ${move.error}`);
      moves[opcode].push(move.value);
    }
  }
  return ok({ best: moves.bm, avoid: moves.am, mateIn });
}

/** Reads a position with its operations. */
export function parseEpd(game: Game, text: string): Result<EpdLine> {
  const line = splitEpd(text);
  if (!line) return fail(`${quote(text)} does not start with the four fields of a position`);
  const position = game.parsePosition(line.fen);
  if (!position.ok) return position;
  const demands = parseDemands(game, position.value, line.operations);
  if (!demands.ok) return demands;
  const operations = new Map(
    line.operations.map(([opcode, operands]) => [opcode, unquoted(operands)]),
  );
  return ok({ position: position.value, operations, ...demands.value });
}
