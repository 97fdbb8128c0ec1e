// A weights file is gzipped 16-bit numbers, little-endian as WebAssembly is, in the kernel's order.
// From version 2 of that order on, `MARK` and the version as 32 bits come before them.
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { printable } from '../../common/result';
import type { Game } from '../../games/game';
import { causeOf } from '../../storage/file-errors';
import { resourceFile } from '../../storage/package-files';
import { codecOf } from './codecs';

const MARK = 'KBZW';
const HEADER_BYTES = 8;
/** More than any kernel has room for. */
const MOST_BYTES = 8 * 1024 * 1024;

/** What a kernel exports of its weights. */
export interface WeightsLayout {
  readonly WEIGHT_COUNT: { readonly value: number };
  readonly WEIGHTS_VERSION?: { readonly value: number };
  /** In a family whose patterns can feed a network instead. Such weights are of version 2. */
  readonly NETWORK_WEIGHT_COUNT?: { readonly value: number };
}

export interface Weights {
  readonly bytes: Uint8Array;
  readonly isPatternNetwork: boolean;
}

const PATTERN_NETWORK_VERSION = 2;

const versionOf = (layout: WeightsLayout): number => layout.WEIGHTS_VERSION?.value ?? 1;

/** The layout of a pattern network, where the family has one. */
export function patternNetworkOf({
  NETWORK_WEIGHT_COUNT,
}: WeightsLayout): WeightsLayout | undefined {
  const WEIGHTS_VERSION = { value: PATTERN_NETWORK_VERSION };
  return NETWORK_WEIGHT_COUNT && { WEIGHT_COUNT: NETWORK_WEIGHT_COUNT, WEIGHTS_VERSION };
}

export function builtinWeightsFile(game: Game): string {
  return resourceFile('weights', `${codecOf(game).weightsOf?.(game) ?? game.id}.gz`);
}

export function readWeights(
  game: Game,
  layout: WeightsLayout,
  path = builtinWeightsFile(game),
): Weights {
  const network = patternNetworkOf(layout);
  const most = (network ?? layout).WEIGHT_COUNT.value;
  const refuse = (cause: string): Error =>
    new Error(`${printable(path)} holds no weights for ${game.name}: ${cause}`);
  let file: Buffer;
  try {
    // In one chunk, since joining small ones would hold the weights twice.
    file = gunzipSync(readFileSync(path), {
      maxOutputLength: MOST_BYTES,
      chunkSize: 2 * most + 2 * HEADER_BYTES,
    });
  } catch (error) {
    throw refuse(error instanceof RangeError ? `it has more than ${most} numbers` : causeOf(error));
  }
  const isMarked = file.length >= HEADER_BYTES && file.toString('latin1', 0, MARK.length) === MARK;
  const version = isMarked ? file.readUInt32LE(MARK.length) : 1;
  const bytes = file.subarray(isMarked ? HEADER_BYTES : 0);
  const chosen = network && version > 1 ? network : layout;
  const [wanted, count] = [versionOf(chosen), chosen.WEIGHT_COUNT.value];
  const weights = version === wanted ? bytes : codecOf(game).convertWeights?.(bytes, version);
  if (weights?.length === 2 * count)
    return { bytes: weights, isPatternNetwork: chosen === network };
  if (version > wanted)
    throw refuse(`it is of version ${version}, and this game's weights are of version ${wanted}`);
  const found = bytes.length >> 1;
  if (version < wanted) throw refuse(`its ${found} numbers are not those of version ${version}`);
  throw refuse(`it has ${found} numbers, not ${count}`);
}

/** The contents of a weights file. */
export function packWeights(layout: WeightsLayout, weights: Int16Array): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeUInt32LE(versionOf(layout), header.write(MARK));
  const numbers = Buffer.from(weights.buffer, weights.byteOffset, weights.byteLength);
  const file = versionOf(layout) > 1 ? Buffer.concat([header, numbers]) : numbers;
  return gzipSync(file, { level: 9 });
}
