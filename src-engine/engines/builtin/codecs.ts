import type { Game } from '../../games/game';
import { chessCodec } from './chess/codec';
import type { Codec } from './codec';

const codecs: Record<string, Codec> = { chess: chessCodec };

export function codecOf(game: Game): Codec {
  return codecs[game.family];
}
