import { ALL_DIRECTIONS, DIAGONALS, Grid } from './grid';

export type DrawRules =
  'international' | 'american' | 'russian' | 'frisian' | 'repetition' | 'none';

export interface Variant {
  readonly id: string;
  readonly name: string;
  readonly aliases: readonly string[];
  /** The number in PDN's GameType tag. */
  readonly gameType: number;
  readonly grid: Grid;
  readonly startRows: number;
  readonly blackStarts?: boolean;
  readonly captureDirections: readonly number[];
  readonly menCaptureForwardOnly?: boolean;
  readonly menCannotTakeKings?: boolean;
  readonly hasShortKings?: boolean;
  /** Which capture must be chosen: any, one of the most pieces, or one of the most value. */
  readonly choice: 'free' | 'most' | 'value';
  /** Whether a man that touches the far row in a capture goes on as a king. */
  readonly crownsInPassing?: boolean;
  readonly limitsKingMoves?: boolean;
  readonly goal: 'block' | 'be-blocked' | 'crown';
  readonly draws: DrawRules;
  readonly isAlgebraic?: boolean;
  readonly captureMark: 'x' | ':';
  /** What a win is worth in a result: 2 in `2-0`. */
  readonly winPoints: 1 | 2;
}

const international: Variant = {
  id: 'international',
  name: 'International',
  aliases: ['Draughts', 'International Draughts', '10x10'],
  gameType: 20,
  grid: new Grid(10),
  startRows: 4,
  captureDirections: DIAGONALS,
  choice: 'most',
  goal: 'block',
  draws: 'international',
  captureMark: 'x',
  winPoints: 2,
};

const brazilian: Variant = {
  ...international,
  id: 'brazilian',
  name: 'Brazilian',
  aliases: ['Brazilian Draughts'],
  gameType: 26,
  grid: new Grid(8),
  startRows: 3,
  draws: 'russian',
  isAlgebraic: true,
  winPoints: 1,
};

const american: Variant = {
  ...brazilian,
  id: 'american',
  name: 'American',
  aliases: ['American/English', 'English', 'English Draughts', 'Checkers', 'American Checkers'],
  gameType: 21,
  blackStarts: true,
  menCaptureForwardOnly: true,
  hasShortKings: true,
  choice: 'free',
  draws: 'american',
  isAlgebraic: false,
};

const russian: Variant = {
  ...brazilian,
  id: 'russian',
  name: 'Russian',
  aliases: ['Russian Draughts', 'Shashki'],
  gameType: 25,
  choice: 'free',
  crownsInPassing: true,
  captureMark: ':',
};

const frisian: Variant = {
  ...international,
  id: 'frisian',
  name: 'Frisian',
  aliases: ['Frisian Draughts'],
  gameType: 40,
  captureDirections: ALL_DIRECTIONS,
  choice: 'value',
  limitsKingMoves: true,
  draws: 'frisian',
  winPoints: 1,
};

export const VARIANTS: readonly Variant[] = [
  international,
  american,
  russian,
  brazilian,
  frisian,
  {
    ...frisian,
    id: 'frysk',
    name: 'Frysk!',
    aliases: [],
    gameType: 97,
    startRows: 1,
    winPoints: 2,
  },
  {
    ...international,
    id: 'antidraughts',
    name: 'Antidraughts',
    aliases: [],
    gameType: 98,
    goal: 'be-blocked',
    draws: 'repetition',
  },
  {
    ...international,
    id: 'breakthrough',
    name: 'Breakthrough',
    aliases: ['BRKTHRU'],
    gameType: 96,
    goal: 'crown',
    draws: 'none',
  },
];

/** Not playable: these lack their priorities of capture, and serve only to recognise their games. */
export const FOREIGN_VARIANTS: readonly Variant[] = [
  {
    ...american,
    id: 'italian',
    name: 'Italian',
    gameType: 22,
    grid: new Grid(8, true),
    blackStarts: false,
    menCannotTakeKings: true,
  },
  {
    ...brazilian,
    id: 'czech',
    name: 'Czech',
    gameType: 29,
    menCaptureForwardOnly: true,
    choice: 'free',
  },
];
