import { GameFile } from '../../src-engine/storage/game-file';
import { readAll } from '../../src-engine/storage/read-all';

export async function readingsOf(path, game, encoding) {
  const readings = [];
  for await (const reading of readAll(await GameFile.open(path, encoding), game))
    readings.push(reading);
  return readings;
}
