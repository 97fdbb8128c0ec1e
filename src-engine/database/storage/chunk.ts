// A chunk is the texts of some games that are read the same way, packed together. Every later
// release must read this format. Inside zlib's wrapping come the number of games, three lengths for
// each (of the text before it, its own and that after it), and then those texts in UTF-8. The
// numbers have 32 bits.
import { deflateSync, inflateSync } from 'node:zlib';
import type { GameSource } from '../../collections/game-source';

/** More would pack little better, and make reading one game slower. */
export const CHUNK_GAMES = 128;
export const CHUNK_LENGTH = 256 * 1024;

/** Higher levels save a tenth of the room, for half as much time again. */
const LEVEL = 1;
const TEXTS = 3;

export interface StoredGame {
  readonly text: string;
  /** Text that stood outside the games in its file. */
  readonly before?: string;
  readonly after?: string;
}

export type Settings = Pick<GameSource, 'format' | 'likely' | 'choices'>;

export function makeSettings({ format, likely, choices = {} }: Settings): string {
  const { game, language, centipawns } = choices;
  return JSON.stringify({ format, likely, choices: { game, language, centipawns } });
}

export function parseSettings(text: string): Settings {
  return JSON.parse(text) as Settings;
}

/** A chunk's bytes before they are packed. */
export class ChunkTexts {
  readonly count: number;
  /** Where each text begins, and then where the last ends. */
  private readonly starts: Uint32Array;

  constructor(readonly bytes: Buffer) {
    this.count = bytes.readUInt32LE(0);
    this.starts = new Uint32Array(TEXTS * this.count + 1);
    this.starts[0] = 4 * this.starts.length;
    for (let at = 1; at < this.starts.length; at++)
      this.starts[at] = this.starts[at - 1] + bytes.readUInt32LE(4 * at);
  }

  static of(games: readonly StoredGame[]): ChunkTexts {
    const texts = games.flatMap(({ before = '', text, after = '' }) => [before, text, after]);
    let at = 4 * (texts.length + 1);
    const bytes = Buffer.allocUnsafe(texts.reduce((sum, text) => sum + 3 * text.length, at));
    bytes.writeUInt32LE(games.length);
    texts.forEach((text, index) => {
      const length = text ? bytes.write(text, at) : 0;
      bytes.writeUInt32LE(length, 4 * (index + 1));
      at += length;
    });
    return new ChunkTexts(bytes.subarray(0, at));
  }

  static unpack(packed: Uint8Array): ChunkTexts {
    return new ChunkTexts(inflateSync(packed, { chunkSize: 128 * 1024 }));
  }

  pack(): Uint8Array {
    return new Uint8Array(deflateSync(this.bytes, { level: LEVEL, chunkSize: 64 * 1024 }));
  }

  /** The bytes of a game's own text. */
  bytesAt(place: number): Buffer {
    return this.bytes.subarray(this.starts[TEXTS * place + 1], this.starts[TEXTS * place + 2]);
  }

  gameAt(place: number): StoredGame {
    const { bytes, starts } = this;
    const [before, text, after] = [0, 1, 2].map((part) =>
      bytes.toString('utf8', starts[TEXTS * place + part], starts[TEXTS * place + part + 1]),
    );
    return { text, before, after };
  }
}
