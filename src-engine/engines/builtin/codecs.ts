import type { Game } from '../../games/game';
import { chessCodec } from './chess/codec';
import type { Codec } from './codec';
import { draughtsCodec } from './draughts/codec';

const codecs: Record<string, Codec> = { chess: chessCodec, draughts: draughtsCodec };

export function codecOf(game: Game): Codec {
  return codecs[game.family];
}
