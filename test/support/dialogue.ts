import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { onTestFinished } from 'vitest';
import { CLI } from './cli';

/** A raw exchange with one of the command's protocol servers. */
export function talkTo(protocol) {
  const child = spawn(process.execPath, [CLI, protocol]);
  onTestFinished(() => void child.kill());
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  /** Sends `text`, and returns what is heard up to and including a line that matches `end`. */
  return async (text, end) => {
    child.stdin.write(`${text}\n`);
    const heard = [];
    while (!end.test(heard.at(-1) ?? '')) {
      const { value, done } = await lines.next();
      if (done) throw new Error(`the server ended after: ${heard.join('\n')}`);
      heard.push(value);
    }
    return heard;
  };
}
