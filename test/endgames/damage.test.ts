import { mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { pick, seededRandom } from '../../src-engine/common/random';
import { PageCache, PagedFile } from '../../src-engine/engines/tables/paged-file';
import { Damage } from '../../src-engine/engines/tables/steady-file';
import { verifyChecksum } from '../../src-engine/engines/tables/chess/checksum';
import { shortHashOf } from '../../src-engine/engines/tables/chess/city-hash';
import { Placement, parseMaterial } from '../../src-engine/engines/tables/chess/material';
import { SyzygyTable } from '../../src-engine/engines/tables/chess/table';
import { EndgameTables } from '../../src-engine/knowledge/endgames/endgame-tables';
import { CORPUS } from '../corpus/corpus';
import { randomEnding, SYZYGY } from '../support/endings';
import { fileWith, scratch } from '../support/files';
import { gameOf, positionOf } from '../support/games';

const chess = gameOf('chess');

function sampleWords(count) {
  const halves = new Uint32Array(2 * count).map((_, at) => Math.imul(at + 1, 0x9e3779b9));
  return new BigUint64Array(halves.buffer);
}

// The expected values are from the CityHash in Ronald de Man's generator.
describe('the checksum of a large file', () => {
  test.each([
    [1, 0xe9c7768e91826d6bn, 0x6a8e4c57dce13dcdn],
    [2, 0x0470d04ba7981182n, 0xa211717b1bd41b0fn],
    [4, 0x73f283ebbcc86449n, 0xc4df72f2a1f642dfn],
    [5, 0xe9190039a66bcbb3n, 0x59d458015ba1a282n],
    [6, 0xf452b0f1564581d5n, 0xb726f2173fd152a5n],
    [9, 0xbd52c4fa9edf8dcan, 0x096af60b502c8e9an],
    [28, 0x7a027edf44b1e6adn, 0xf756c4303ff90c00n],
    [29, 0x75aa840a9e32c699n, 0x3c07a5196841577fn],
    [40, 0x14f93758963342dbn, 0xe8f389289ae02a64n],
  ])('joins the hashes of %i chunks', (chunks, ...expected) => {
    expect(shortHashOf([...sampleWords(4 * chunks)])).toEqual(expected);
  });

  test.each([
    [16777280, 0x5708c10ad4d16a64n, 0x5922ea1a3b08599cn],
    [16777536, 0x3966573ca2197b8dn, 0xa651cea4fce8e379n],
  ])('covers %i bytes', (bytes, ...checksum) => {
    const words = sampleWords(bytes / 8 + 2);
    words.set(checksum, bytes / 8);
    const verify = () => {
      const cache = new PageCache();
      try {
        return [...verifyChecksum(new PagedFile(fileWith(words, 'large'), cache))].length;
      } finally {
        cache.closeFiles();
      }
    };
    expect(verify()).toBeGreaterThan(100);
    words[bytes / 8 - 1] ^= 1n;
    expect(verify).toThrow('checksum');
  });
});

test('a file larger than the cache is read right, also across pages', () => {
  const bytes = Buffer.from(sampleWords(2_200_000).buffer);
  const file = new PagedFile(fileWith(bytes, 'large'), new PageCache());
  for (const offset of [0, 2 ** 24, 0, 4094, 2 ** 24 + 4094, 2 ** 24 - 1, bytes.length - 4])
    expect(file.uint32(offset)).toBe(bytes.readUInt32LE(offset));
  expect(() => file.uint32(bytes.length - 3)).toThrow(Damage);
  file.cache.closeFiles();
});

describe.skipIf(!CORPUS)('a damaged Syzygy table', () => {
  const original = (name) => readFileSync(join(SYZYGY, name));
  const NAMES = ['KPvK', 'KQvK', 'KRvK', 'KRvKR'].flatMap((name) => [
    `${name}.rtbw`,
    `${name}.rtbz`,
  ]);
  const ROOK = positionOf(chess, '8/8/8/4k3/8/8/8/K6R w - - 0 1');

  function folderOf(names) {
    const folder = scratch();
    for (const name of names) writeFileSync(join(folder, name), original(name));
    return folder;
  }

  function damaged(bytes, random) {
    const place = (length) => Math.floor(random() * length);
    const flip = (at) => bytes.fill(bytes[at] ^ (1 << place(8)), at, at + 1);
    return pick(
      [
        () => flip(place(bytes.length)),
        () => flip(place(40)),
        () => bytes.subarray(0, place(bytes.length)),
        () => bytes.subarray(0, 16 + 64 * place(bytes.length >> 6)),
        () => Buffer.concat([bytes, Buffer.alloc(64)]),
        () => Buffer.from(bytes).fill(0, place(bytes.length - 16)),
      ],
      random,
    )();
  }

  test('is not what any of the real files is taken for', () => {
    const tables = new EndgameTables([SYZYGY]);
    expect([tables.verify(), tables.problems]).toEqual([70, []]);
  });

  test('is reported once, and gives no wrong answer', () => {
    const random = seededRandom(3);
    const good = new EndgameTables([SYZYGY]);
    const folder = folderOf(NAMES);
    for (let round = 0; round < 80; round++) {
      const name = pick(NAMES, random);
      writeFileSync(join(folder, name), damaged(original(name), random));
      const tables = new EndgameTables([folder]);
      for (let count = 0; count < 8; count++) {
        const position = randomEnding(name.split('.')[0], random);
        expect(good.resultOf(chess, position)).toMatchObject(
          tables.resultOf(chess, position) ?? {},
        );
      }
      tables.verify();
      expect(tables.problems.map(({ path }) => path)).toEqual([join(folder, name)]);
      writeFileSync(join(folder, name), original(name));
    }
  });

  test('that is too large to verify fails only with a word on its damage', () => {
    const random = seededRandom(4);
    const [cache, placement, path] = [new PageCache(), new Placement(), join(scratch(), 'table')];
    let refused = 0;
    for (let round = 0; round < 400; round++) {
      const name = pick(NAMES, random);
      const [ending, extension] = name.split('.');
      writeFileSync(path, damaged(original(name), random));
      try {
        const kind = extension === 'rtbw' ? 'results' : 'distances';
        const table = new SyzygyTable(new PagedFile(path, cache), kind, parseMaterial(ending));
        for (let count = 0; count < 5; count++) {
          const { board, turn } = randomEnding(ending, random);
          const sets = 'pawn knight bishop rook queen king white black'.split(' ');
          const words = sets.flatMap((set) => [board.board[set].lo, board.board[set].hi]);
          placement.load(Int32Array.from(words), 0, turn);
          if (kind === 'results') expect(Math.abs(table.result(placement))).toBeLessThan(3);
          else expect(table.distance(placement, 2)?.plies ?? 1).toBeGreaterThan(0);
        }
      } catch (error) {
        if (!(error instanceof Damage)) throw error;
        refused++;
      }
      cache.closeFiles();
    }
    expect(refused).toBeGreaterThan(100);
  });

  test.each([
    ['another ending', (path) => writeFileSync(path, original('KQvK.rtbw')), /another ending/],
    [
      'distances',
      (path) => writeFileSync(path, original('KRvK.rtbz')),
      /not a Syzygy table of results/,
    ],
    ['an empty file', (path) => writeFileSync(path, ''), /cut off/],
    ['a folder', (path) => mkdirSync(path), /not a file/],
  ])('is %s under its name, and gives way to a good copy', (_, make, message) => {
    const folder = scratch();
    make(join(folder, 'KRvK.rtbw'));
    expect(new EndgameTables([folder]).resultOf(chess, ROOK)).toBeUndefined();
    const heard = [];
    const tables = new EndgameTables([folder, SYZYGY], (problem) => heard.push(problem.message));
    expect(tables.resultOf(chess, ROOK).result).toBe('win');
    expect(heard).toEqual([expect.stringMatching(message)]);
  });

  test('may have been cut off after the folder was read', () => {
    const folder = folderOf(['KRvK.rtbw']);
    const tables = new EndgameTables([folder]);
    expect(tables.piecesFor(chess)).toBe(3);
    truncateSync(join(folder, 'KRvK.rtbw'), 80);
    expect(tables.resultOf(chess, ROOK)).toBeUndefined();
    expect(tables.problems[0].message).toMatch(/cut off while in use/);
  });
});
