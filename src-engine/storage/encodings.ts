import iconv from 'iconv-lite';
import { fail, ok, type Result } from '../common/result';
import { ENCODINGS } from './encoding-names';
import type { Encoding } from './types';

const MARKS: readonly (readonly [Encoding, Buffer])[] = [
  ['utf-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-32le', Buffer.from([0xff, 0xfe, 0, 0])],
  ['utf-32be', Buffer.from([0, 0, 0xfe, 0xff])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
];

const DOUBLE_BYTE = /[\x81-\xfe][\x40-\xfe]/g;
/** The characters of two bytes, in the encodings whose second byte may look like ASCII. */
const PAIRS: Readonly<Record<Encoding, RegExp | undefined>> = {
  shift_jis: /[\x81-\x9f\xe0-\xfc][\x40-\xfc]/g,
  gb18030: /[\x81-\xfe][\x30-\x39\x40-\xfe]/g,
  ...Object.fromEntries(
    ['gbk', 'gb2312', 'big5', 'cp950', 'euc-kr', 'euc-jp'].map((name) => [name, DOUBLE_BYTE]),
  ),
};

/** Names that leave the byte order open, or that Node knows. */
const ALIASES = new Map([
  ['utf16', 'utf-16le'],
  ['utf32', 'utf-32le'],
  ['ucs4', 'utf-32le'],
  ['binary', 'iso-8859-1'],
]);

/** Takes any of iconv-lite's names, such as `cp1250`, `latin2` or `SJIS`. */
export function parseEncoding(name: string): Result<Encoding> {
  const plain = ALIASES.get(name.toLowerCase().replace(/[-_]/g, '')) ?? name.toLowerCase();
  if (ENCODINGS.includes(plain)) return ok(plain);
  if (!iconv.encodingExists(plain))
    return fail('it is no known encoding; some are utf-8, windows-1252, koi8-r and shift_jis');
  const codec = iconv.getCodec(plain);
  const found = ENCODINGS.find((encoding) => iconv.getCodec(encoding) === codec);
  return found ? ok(found) : fail('it hides the brackets and braces that games are found by');
}

/** The bytes of one ASCII character. */
export function unitOf(encoding: Encoding): number {
  return encoding.startsWith('utf-16') ? 2 : encoding.startsWith('utf-32') ? 4 : 1;
}

export function isMultiByte(encoding: Encoding): boolean {
  return PAIRS[encoding] !== undefined;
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

/**
 * Moves both bytes of each two-byte character up by 256, where they cannot be taken for a brace or
 * a backslash. Writing the text as Latin-1 drops that again.
 */
export function withPairsHidden(text: string, encoding: Encoding): string {
  const pairs = PAIRS[encoding];
  if (!pairs) return text;
  return text.replace(pairs, (pair) =>
    String.fromCharCode(256 + pair.charCodeAt(0), 256 + pair.charCodeAt(1)),
  );
}

/** One character for each `unitOf(encoding)` bytes, so that offsets map back to the file. */
export function undecoded(bytes: Buffer, encoding: Encoding): string {
  const unit = unitOf(encoding);
  if (unit === 1) return withPairsHidden(bytes.toString('latin1'), encoding);
  const whole = bytes.subarray(0, bytes.length - (bytes.length % unit));
  if (unit === 4)
    return iconv
      .decode(whole, encoding, { stripBOM: false })
      .replace(/[\u{10000}-\u{10ffff}]/gu, '\ufffd');
  return (encoding === 'utf-16be' ? Buffer.from(whole).swap16() : whole).toString('utf16le');
}

export function decode(bytes: Buffer, encoding: Encoding): string {
  return encoding === 'utf-8' ? bytes.toString() : iconv.decode(bytes, encoding);
}

/** Absent if the encoding lacks one of the characters. */
export function encode(text: string, encoding: Encoding): Buffer | undefined {
  const bytes = iconv.encode(text, encoding);
  return encoding.startsWith('utf') || decode(bytes, encoding) === text ? bytes : undefined;
}
