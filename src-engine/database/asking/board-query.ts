// A search's pattern and material, as conditions for the kernel.
import { unwrap } from '../../common/result';
import type { Game, Side } from '../../games/game';
import { COUNTS, MAX_ROLES, type Condition } from '../../replay/line-index';
import { chessBoard } from '../chess/board';
import { draughtsBoard } from '../draughts/board';
import { kalahBoard } from '../kalah/board';
import { parseMaterial, type Material } from '../material';
import type { PatternBoard } from '../pattern-board';
import type { Pattern, Search } from '../queries';
import { reversiBoard } from '../reversi/board';

const BOARDS = {
  chess: chessBoard,
  draughts: draughtsBoard,
  reversi: reversiBoard,
  kalah: kalahBoard,
} as Readonly<Record<string, PatternBoard<never>>>;
const ANY_COUNT = 255;

function patternConditions(game: Game, { position, empty = [], turn }: Pattern): Condition[][] {
  const shown = unwrap(game.parseDiagram?.(position) ?? game.parsePosition(position));
  const mover: Condition[] = turn === undefined ? [] : [{ test: 'turn', side: turn }];
  return BOARDS[game.family](shown as never, empty).map((conditions) => [...conditions, ...mover]);
}

function materialConditions(material: Material): Condition[] {
  return material.flatMap((roles, side) =>
    roles.flatMap(([least, most], role): Condition[] =>
      least === 0 && most >= ANY_COUNT
        ? []
        : [
            {
              test: 'count',
              side: side as Side,
              role,
              values: [BigInt(Math.min(least, 999)), BigInt(Math.min(most, 999))],
            },
          ],
    ),
  );
}

export class BoardQuery {
  readonly alternatives: readonly (readonly Condition[])[];
  /** For each way round of the material: pairs of a place among the counts, and its limit. */
  private readonly limits: readonly Int32Array[];

  /** Throws if the pattern or the material is invalid. */
  constructor(game: Game, { pattern, material, eitherSide }: Search) {
    const parsed = material?.trim() ? unwrap(parseMaterial(game, material)) : [];
    const counts = [parsed, ...(eitherSide ? [[...parsed].reverse()] : [])].map(materialConditions);
    const images = pattern ? patternConditions(game, pattern) : [[]];
    this.alternatives = images.flatMap((image) => counts.map((count) => [...image, ...count]));
    this.limits = counts.map((conditions) =>
      Int32Array.from(
        conditions.flatMap(({ side, role = 0, values }) => [
          side * MAX_ROLES + role,
          Number(values?.[1]),
        ]),
      ),
    );
  }

  get hasMaterial(): boolean {
    return this.limits[0].length > 0;
  }

  /** Clears the flags of the games that always have too much of something. */
  ruleOut(flags: Uint8Array, leastCounts: Uint8Array): void {
    const mayMatch = new Uint8Array(flags.length);
    for (const limits of this.limits) {
      for (let slot = 0; slot < flags.length; slot++) {
        let at = 0;
        while (at < limits.length && leastCounts[COUNTS * slot + limits[at]] <= limits[at + 1])
          at += 2;
        if (at === limits.length) mayMatch[slot] = flags[slot];
      }
    }
    flags.set(mayMatch);
  }
}
