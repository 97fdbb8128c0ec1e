// The entry of the utility process that holds one built-in engine.
import { BuiltinEngine } from '../../src-engine/engines/builtin/engine';
import { serveEngine } from '../../src-engine/engines/remote';

const { parentPort } = process;

serveEngine(
  {
    postMessage: (message) => parentPort.postMessage(message),
    on: (event, listener) => parentPort.on(event, ({ data }) => listener(data)),
  },
  (events) => Promise.resolve(new BuiltinEngine(events)),
);
