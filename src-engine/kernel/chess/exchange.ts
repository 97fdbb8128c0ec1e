import { Bits } from '../search/bits';
import { Move } from '../search/move-list';
import { Attacks } from './attacks';
import { Board } from './board';
import { Kind, Moves, Role } from './types';

/** By role; the last is for an empty square. */
const VALUES = memory.data<i32>([100, 330, 340, 520, 1000, 0, 0]);

export class Values {
  @inline static of(role: Role): i32 {
    return load<i32>(role << 2, VALUES);
  }

  /** What a noisy move wins before any reply. */
  @inline static gain(board: Board, move: Move): i32 {
    const kind = Moves.kind(move);
    if (kind == Kind.EnPassant) return Values.of(Role.Pawn);
    const promotion =
      kind > Kind.Promotion ? Values.of(kind - Kind.Promotion) - Values.of(Role.Pawn) : 0;
    return Values.of(board.roleAt(Moves.to(move))) + promotion;
  }
}

/** Plays out the captures on the move's target, cheapest piece first, with either side free to stop. */
export function exchangeGains(board: Board, move: Move, threshold: i32): bool {
  const kind = Moves.kind(move);
  if (kind == Kind.Castling || kind == Kind.EnPassant) return threshold <= 0;
  // A lesser promotion counts as a loss, which keeps it late and out of quiescence.
  if (kind > Kind.Promotion && kind != Kind.Promotion + Role.Queen) return threshold < 0;
  const from = Moves.from(move);
  const to = Moves.to(move);
  const isDrop = WITH_VARIANTS && kind == Kind.Drop;

  let balance = Values.gain(board, move) - threshold;
  if (balance < 0) return false;
  balance -= Values.of(kind > Kind.Promotion ? Role.Queen : isDrop ? from : board.roleAt(from));
  if (balance >= 0) return true;

  const diagonal = board.bishops | board.queens;
  const straight = board.rooks | board.queens;
  let occupied = (isDrop ? board.occupied : board.occupied ^ Bits.of(from)) & ~Bits.of(to);
  let side = board.turn ^ 1;
  let attackers = board.attackers(to, side, occupied);
  if (attackers == 0) return true;
  attackers |= board.attackers(to, side ^ 1, occupied);

  // Here `side` is behind unless it captures. The loop ends with `side` as the loser.
  while (true) {
    attackers &= occupied;
    const ours = attackers & board.side(side);
    if (ours == 0) break;
    let role = Role.Pawn;
    while ((ours & board.role(role)) == 0) role++;
    if (role == Role.King && ours != attackers) break;
    occupied ^= Bits.of(Bits.first(ours & board.role(role)));
    side ^= 1;
    balance = -balance - 1 - Values.of(role);
    if (balance >= 0) break;
    attackers |=
      (Attacks.bishop(to, occupied) & diagonal) | (Attacks.rook(to, occupied) & straight);
  }
  return side != board.turn;
}
