import iconv from 'iconv-lite';
import type { Encoding } from './types';

const MARKS: readonly (readonly [Encoding, Buffer])[] = [
  ['utf-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
];

export function isUtf16(encoding: Encoding): boolean {
  return encoding === 'utf-16le' || encoding === 'utf-16be';
}

/** What the first bytes of a file settle: its byte-order mark, or the zero bytes of UTF-16. */
export function encodingFromStart(start: Buffer): { encoding?: Encoding; markLength: number } {
  const marked = MARKS.find(([, mark]) => start.subarray(0, mark.length).equals(mark));
  if (marked) return { encoding: marked[0], markLength: marked[1].length };
  const sample = start.subarray(0, 512);
  const zeros = [0, 0];
  sample.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more <= sample.length / 4 || fewer * 8 > more) return { markLength: 0 };
  return { encoding: zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be', markLength: 0 };
}

/** One character for each byte, or for each pair in UTF-16, so that offsets map back to the file. */
export function undecoded(bytes: Buffer, encoding: Encoding): string {
  if (!isUtf16(encoding)) return bytes.toString('latin1');
  const pairs = bytes.subarray(0, bytes.length & ~1);
  return (encoding === 'utf-16be' ? Buffer.from(pairs).swap16() : pairs).toString('utf16le');
}

export function decode(bytes: Buffer, encoding: Encoding): string {
  return encoding === 'utf-8' ? bytes.toString() : iconv.decode(bytes, encoding);
}

/** Nothing, if the encoding lacks one of the characters. */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  const bytes = iconv.encode(text, encoding);
  return encoding.startsWith('utf') || decode(bytes, encoding) === text ? bytes : undefined;
}
