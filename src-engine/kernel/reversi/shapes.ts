import { Patterns } from '../search/patterns';

// Each shape is a pattern wherever a turn or a mirror of the board puts it: 46 places in all.
const END = 64;
/** A square is written as its row and its column, in octal. */
// prettier-ignore
const SHAPES = memory.data<u8>([
  0o00, 0o01, 0o02, 0o10, 0o11, 0o12, 0o20, 0o21, 0o22, 64,
  0o00, 0o01, 0o02, 0o03, 0o04, 0o10, 0o11, 0o12, 0o13, 0o14, 64,
  0o11, 0o00, 0o01, 0o02, 0o03, 0o04, 0o05, 0o06, 0o07, 0o16, 64,
  0o10, 0o11, 0o12, 0o13, 0o14, 0o15, 0o16, 0o17, 64,
  0o20, 0o21, 0o22, 0o23, 0o24, 0o25, 0o26, 0o27, 64,
  0o30, 0o31, 0o32, 0o33, 0o34, 0o35, 0o36, 0o37, 64,
  0o00, 0o11, 0o22, 0o33, 0o44, 0o55, 0o66, 0o77, 64,
  0o01, 0o12, 0o23, 0o34, 0o45, 0o56, 0o67, 64,
  0o02, 0o13, 0o24, 0o35, 0o46, 0o57, 64,
  0o03, 0o14, 0o25, 0o36, 0o47, 64,
  0o04, 0o15, 0o26, 0o37, 64,
]);
export const PLACES = 46;
export const SHAPE_PATTERNS = 19683 + 2 * 59049 + 4 * 6561 + 2187 + 729 + 243 + 81;
const SYMMETRIES = 8;

function squareOf(shape: usize, index: i32, symmetry: i32): i32 {
  const square = i32(load<u8>(shape + index));
  const turned = symmetry & 4 ? ((square & 7) << 3) | (square >> 3) : square;
  return turned ^ (symmetry & 1 ? 7 : 0) ^ (symmetry & 2 ? 56 : 0);
}

function lengthOf(shape: usize): i32 {
  let length = 0;
  while (load<u8>(shape + length) != END) length++;
  return length;
}

function power(digits: i32): i32 {
  return digits == 0 ? 1 : 3 * power(digits - 1);
}

function coverOf(shape: usize, symmetry: i32): u64 {
  let cover: u64 = 0;
  for (let index = lengthOf(shape) - 1; index >= 0; index--)
    cover |= u64(1) << u64(squareOf(shape, index, symmetry));
  return cover;
}

export function fillShapes(): void {
  Patterns.clear();
  let lane = 0;
  for (let shape = SHAPES, start = 0; start < SHAPE_PATTERNS; shape += lengthOf(shape) + 1) {
    const count = power(lengthOf(shape));
    for (let symmetry = 0; symmetry < SYMMETRIES; symmetry++) {
      let alike = 0;
      while (coverOf(shape, alike) != coverOf(shape, symmetry)) alike++;
      if (alike < symmetry) continue;
      for (let index = lengthOf(shape) - 1; index >= 0; index--)
        Patterns.addSquare(lane, squareOf(shape, index, symmetry), power(index));
      Patterns.setMiddle(lane++, start + count / 2);
    }
    start += count;
  }
}

function mirrored(shape: usize, pattern: i32, symmetry: i32): i32 {
  let image = 0;
  for (let index = 0; pattern > 0; index++, pattern /= 3) {
    let place = 0;
    while (squareOf(shape, place, 0) != squareOf(shape, index, symmetry)) place++;
    image += (pattern % 3) * power(place);
  }
  return image;
}

/** The lowest of the patterns that are this one's mirror images, and so must weigh the same. */
export function firstImage(feature: i32): i32 {
  if (feature >= SHAPE_PATTERNS) return feature;
  let shape = SHAPES;
  let start = 0;
  for (; feature >= start + power(lengthOf(shape)); shape += lengthOf(shape) + 1)
    start += power(lengthOf(shape));
  let first = feature;
  for (let symmetry = 1; symmetry < SYMMETRIES; symmetry++) {
    if (coverOf(shape, symmetry) == coverOf(shape, 0))
      first = min(first, start + mirrored(shape, feature - start, symmetry));
  }
  return first;
}
