/** Far above real files. Past these a game is refused, and stays in its file untouched. */
export const MAX_GAME_LENGTH = 8 * 1024 * 1024;
export const MAX_MOVES = 200_000;
export const MAX_NESTING = 200;
/** A game with more faults than this is not a game, so the rest are not listed. */
export const MAX_PROBLEMS = 100;

export const GAME_TOO_LONG = `the game is longer than the limit of ${MAX_GAME_LENGTH / 2 ** 20} MB`;
