// The entry of the thread that indexes, reads and writes game files.
import { parentPort, type MessagePort } from 'node:worker_threads';
import { connect } from '../../src-engine/engines/rpc';
import { Shelf, type ShelfListener } from './shelf';

const shelf: Shelf = new Shelf({
  changed: (id, status) => void listener.changed(id, status),
  problem: (message) => void listener.problem(message),
});
const listener = connect<ShelfListener>(parentPort as MessagePort, shelf, ['changed', 'problem']);
