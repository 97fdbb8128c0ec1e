// The built-in engine of another build of Kibitzer, through its library, as a module engine.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

let engine;

export default {
  describe: () => ({ name: 'Release', options: [{ name: 'Folder', type: 'string', default: '' }] }),
  async setOption(_name, folder) {
    const library = createRequire(import.meta.url)(resolve(folder, 'out/main/library.cjs'));
    engine = await library.openEngine({ kind: 'builtin' });
  },
  newGame: (game) => engine.newGame(game),
  search: (request) => engine.search(request),
  close: () => engine?.close(),
};
