// Gives npm's `stockfish-mv.wasm`, whose folder is the argument, a standard input and output.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';

const folder = resolve(process.argv[2]);
// Left to itself it would fetch the file, as in a browser.
const wasmBinary = readFileSync(resolve(folder, 'stockfish.wasm'));
const engine = await createRequire(import.meta.url)(folder)({ wasmBinary });
engine.addMessageListener(console.log);
createInterface({ input: process.stdin })
  .on('line', (line) => (line === 'quit' ? process.exit() : engine.postMessage(line)))
  .on('close', () => process.exit());
