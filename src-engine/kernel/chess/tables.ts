import { FAMILY_TABLES } from '../search/memory';

// Where the shared tables lie.
const PER_SQUARE: usize = 64 * 8;

export const KNIGHT_ATTACKS: usize = FAMILY_TABLES;
export const KING_ATTACKS: usize = KNIGHT_ATTACKS + PER_SQUARE;
export const PAWN_ATTACKS: usize = KING_ATTACKS + PER_SQUARE;
export const DIAGONALS: usize = PAWN_ATTACKS + 2 * PER_SQUARE;
export const ANTIDIAGONALS: usize = DIAGONALS + PER_SQUARE;
export const ROOK_RAYS: usize = ANTIDIAGONALS + PER_SQUARE;
export const ACROSS_FILES: usize = ROOK_RAYS + PER_SQUARE;
export const ALONG_FILE: usize = ACROSS_FILES + 8 * PER_SQUARE;
export const BETWEEN: usize = ALONG_FILE + 8 * PER_SQUARE;
export const LINES: usize = BETWEEN + 64 * PER_SQUARE;
export const KEYS: usize = LINES + 64 * PER_SQUARE;
export const KEY_COUNT = 32 * 64;
