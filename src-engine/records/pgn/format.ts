import type { RecordFormat } from '../format';
import { readPgn } from './read';
import { splitGames } from './split';
import { readTags } from './syntax';
import { writePgn } from './write';

export const pgn: RecordFormat = {
  id: 'pgn',
  name: 'PGN',
  extensions: ['pgn'],
  separator: '\n\n',
  split: splitGames,
  readTags,
  read: readPgn,
  write: writePgn,
};
