import type { Game } from '../../games/game';
import { defaultGame, findGame } from '../../games/registry';
import { fail, ok, quote } from '../../games/result';
import type { RecordFormat } from '../format';
import { knownTag, withTag, type Tags } from '../tags';
import type { Dialect } from './dialect';
import { readInDialect } from './read';
import { splitGames } from './split';
import { readTags } from './syntax';
import { writePgn } from './write';

const dialect: Dialect = {
  candidates(tags, _text, assumed = defaultGame) {
    const variant = knownTag(tags, 'Variant');
    const game = variant ? findGame(variant) : ok(assumed);
    if (game.ok) return ok([{ game: game.value }]);
    return { ...fail(`the variant ${quote(variant ?? '')} is not supported`), tag: 'Variant' };
  },
  spellingOf: ({ hasNumberMoves }) => ({ numbersAreMoves: hasNumberMoves }),
  withGame: (tags, game) =>
    game === defaultGame || knownTag(tags, 'Variant') ? tags : withTag(tags, 'Variant', game.name),
};

function gameOf(tags: Tags): Game {
  const variant = knownTag(tags, 'Variant');
  const game = variant ? findGame(variant) : undefined;
  return game?.ok ? game.value : defaultGame;
}

export const pgn: RecordFormat = {
  id: 'pgn',
  name: 'PGN',
  extensions: ['pgn'],
  separator: '\n\n',
  recognises: (sample) =>
    /\[FEN\s+"\w+\/|\[Variant\s+"|\b1\. ?(?:[a-h][3-6]\b|N[a-h])/.test(sample),
  holds: () => true,
  split: splitGames,
  readTags,
  sidesOf: (tags) => gameOf(tags).sides,
  read: (text, options) => readInDialect(dialect, text, options),
  write: (record) => writePgn({ ...record, tags: dialect.withGame(record.tags, record.game) }),
  setupTags: (game, position) => [
    ...dialect.withGame([], game),
    ...(position ? [['SetUp', '1'] as const, ['FEN', position] as const] : []),
  ],
  makeResult: (_game, winner) => (winner === undefined ? '1/2-1/2' : ['1-0', '0-1'][winner]),
};
