// Game trees as one side's repertoire: each position once, with the moves prepared there.
//
//   const cards = repertoireCards(makeRepertoire(records, 0));
import type { Game, Move, Position, Side } from '../games/game';
import { orientationOf } from '../knowledge/orientation';
import { NULL_MOVE, type GameRecord, type TreeNode } from '../records/record';
import { cardId, commentOf, isMarkedBad, type Card, type Solution } from './card';

/** A position, and one way to reach it. */
export interface Route {
  readonly position: Position;
  readonly from?: { readonly route: Route; readonly move: Move };
}

export interface PreparedMove {
  /** As it was first written, which may have been in a mirror image. */
  readonly written: Move;
  readonly comment?: string;
}

export interface RepertoirePosition extends Route {
  /** By the move as `orientationOf` turns it. */
  readonly moves: Map<Move, PreparedMove>;
}

export interface Repertoire {
  readonly game: Game;
  readonly side: Side;
  /** By card id, line after line. */
  readonly positions: ReadonlyMap<string, RepertoirePosition>;
}

/** Records of any game but the first's are left out, and so are the side's moves marked `?` or `??`. */
export function makeRepertoire(records: readonly GameRecord[], side: Side): Repertoire {
  if (records.length === 0) throw new Error('a repertoire needs at least one game');
  const [{ game }] = records;
  const positions = new Map<string, RepertoirePosition>();
  const waiting = records
    .filter((record) => record.game === game)
    .map(({ root }): [TreeNode, Route] => [root, { position: root.position }])
    .reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [{ position, children }, route] = next;
    const id = cardId(game, position);
    const known = positions.get(id) ?? { ...route, moves: new Map<Move, PreparedMove>() };
    positions.set(id, known);
    const { turn } = orientationOf(game, position);
    const prepared = children.filter(
      (child) => child.move !== NULL_MOVE && !(position.turn === side && isMarkedBad(child)),
    );
    for (const child of prepared) {
      const { written = child.move, comment = commentOf([child]) } =
        known.moves.get(turn(child.move)) ?? {};
      known.moves.set(turn(child.move), { written, comment });
    }
    for (const child of prepared.reverse())
      waiting.push([child, { position: child.position, from: { route, move: child.move } }]);
  }
  return { game, side, positions };
}

export function lineOf(route: Route): { start: Position; moves: Move[] } {
  const moves: Move[] = [];
  let first = route;
  for (; first.from; first = first.from.route) moves.push(first.from.move);
  return { start: first.position, moves: moves.reverse() };
}

/** The legal moves that are prepared, or are mirror images of one that is. The main move is first. */
export function preparedMoves(game: Game, { position, moves }: RepertoirePosition): Solution[] {
  const { turn } = orientationOf(game, position);
  const legal = game.legalMoves(position);
  return [...moves].flatMap(([turned, { written, comment }]) =>
    legal
      .filter((move) => turn(move) === turned)
      .sort((a, b) => Number(b === written) - Number(a === written))
      .map((move) => ({ moves: [move], comment })),
  );
}

/** The positions in which the side has a prepared move, and a choice. */
export function askedPositions({
  game,
  side,
  positions,
}: Repertoire): [string, RepertoirePosition][] {
  return [...positions].filter(
    ([, { position, moves }]) =>
      position.turn === side && moves.size > 0 && game.legalMoves(position).length > 1,
  );
}

export function repertoireCards(repertoire: Repertoire): Card[] {
  const { game } = repertoire;
  return askedPositions(repertoire).map(([id, known]) => {
    const { start, moves: lead } = lineOf(known);
    const solutions = preparedMoves(game, known);
    return { id, game, start, lead, position: known.position, solutions };
  });
}
