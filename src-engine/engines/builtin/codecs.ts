import type { Game } from '../../games/game';
import { chessCodec } from './chess/codec';
import type { Codec } from './codec';
import { draughtsCodec } from './draughts/codec';
import { kalahCodec } from './kalah/codec';
import { reversiCodec } from './reversi/codec';

const codecs: Record<string, Codec> = {
  chess: chessCodec,
  draughts: draughtsCodec,
  reversi: reversiCodec,
  kalah: kalahCodec,
};

export function codecOf(game: Game): Codec {
  return codecs[game.family];
}
