// Gives npm's `stockfish-mv.wasm`, whose folder is the argument, a standard input and output.
const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const { createInterface } = require('node:readline');

const folder = resolve(process.argv[2]);
// Left to itself it would fetch the file, as in a browser.
const wasmBinary = readFileSync(resolve(folder, 'stockfish.wasm'));
require(folder)({ wasmBinary }).then((engine) => {
  engine.addMessageListener(console.log);
  createInterface({ input: process.stdin })
    .on('line', (line) => (line === 'quit' ? process.exit() : engine.postMessage(line)))
    .on('close', () => process.exit());
});
