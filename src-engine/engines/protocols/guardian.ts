// The entry of a small process that outlives its parent just long enough to end its engines.
// It reads "+PID" and "-PID" lines. Its input closes when the parent ends, however that happens.
import { createInterface } from 'node:readline';
import { killTree } from './kill-tree';

const engines = new Set<number>();

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const pid = Math.abs(Number(line));
    if (line.startsWith('+') && pid > 1) engines.add(pid);
    else engines.delete(pid);
  })
  .on('close', () => engines.forEach(killTree));
