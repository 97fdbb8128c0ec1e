import { BLOCK_LANES, Patterns } from '../search/patterns';
import { bitAt, Rules } from './rules';

// The men in each region of four squares by four are one pattern. Every region is read for White
// and, with the board turned round, for Black, so twelve cover the board with overlaps.
export const REGIONS = BLOCK_LANES / 2;
export const REGION_PATTERNS = 6561;
const SIDE = 4;

/** The top row and the left column of each region: for the large board, then for the small. */
// prettier-ignore
const CORNERS = memory.data<u8>([
  0, 0,  0, 2,  0, 4,  0, 6,  2, 0,  2, 2,  2, 4,  2, 6,  1, 1,  1, 3,  1, 5,  3, 1,
  0, 0,  0, 2,  0, 4,  2, 0,  2, 2,  1, 1,  1, 3,  0, 1,  0, 3,  1, 0,  1, 2,  1, 4,
]);

export function fillRegions(): void {
  Patterns.clear();
  for (let region = 0; region < REGIONS; region++) {
    const corner = CORNERS + 2 * (region + (Rules.size == 10 ? 0 : REGIONS));
    const top = i32(load<u8>(corner));
    const left = i32(load<u8>(corner, 1));
    let value = 1;
    for (let row = top; row < top + SIDE; row++) {
      for (let column = left + 1 - ((row + left) & 1); column < left + SIDE; column += 2) {
        Patterns.addSquare(region, bitAt(row, column), value);
        Patterns.addSquare(REGIONS + region, Rules.lastBit - bitAt(row, column), -value);
        value *= 3;
      }
    }
    const middle = region * REGION_PATTERNS + REGION_PATTERNS / 2;
    Patterns.setMiddle(region, middle);
    Patterns.setMiddle(REGIONS + region, middle);
  }
}
