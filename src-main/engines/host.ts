// The entry of the utility process that holds one built-in engine.
import { BuiltinEngine } from '../../src-engine/engines/builtin/engine';
import { serveEngine } from '../../src-engine/engines/remote';

const { parentPort } = process;

// Since Electron 37 this would only warn, and leave a search without its answer.
process.on('unhandledRejection', (error) => {
  throw error;
});

serveEngine(
  {
    postMessage: (message) => parentPort.postMessage(message),
    on: (event, listener) => parentPort.on(event, ({ data }) => listener(data)),
  },
  (events) => Promise.resolve(new BuiltinEngine(events)),
);
