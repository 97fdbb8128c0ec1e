export const CHESS960_STARTS = 960;

const KNIGHT_PLACES = [0, 1, 2, 3].flatMap((first) =>
  [1, 2, 3, 4].filter((second) => second > first).map((second) => [first, second]),
);

/** The FEN of a start by its Scharnagl number, where 518 is the usual one. */
export function chess960Start(number: number): string {
  const rank: string[] = Array<string>(8).fill('');
  const place = (piece: string, nthEmpty: number): void => {
    rank[[...rank.keys()].filter((file) => !rank[file])[nthEmpty]] = piece;
  };
  rank[(number % 4) * 2 + 1] = 'b';
  rank[(Math.floor(number / 4) % 4) * 2] = 'b';
  place('q', Math.floor(number / 16) % 6);
  const [first, second] = KNIGHT_PLACES[Math.floor(number / 96)];
  place('n', second);
  place('n', first);
  for (const piece of 'rkr') place(piece, 0);
  const pieces = rank.join('');
  return `${pieces}/pppppppp/8/8/8/8/PPPPPPPP/${pieces.toUpperCase()} w KQkq - 0 1`;
}
