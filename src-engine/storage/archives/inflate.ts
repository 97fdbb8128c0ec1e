import { createInflateRaw } from 'node:zlib';
import type { Cursor } from './cursor';
import { cutOff, damaged } from './errors';

const STEP_BYTES = 64 * 1024;
const SMALL_STEP_BYTES = 16;
const OUTPUT_BYTES = 256 * 1024;

/** Returns whether the data was sound. From `careFrom` on, it goes in small steps. */
async function* run(cursor: Cursor, careFrom: number): AsyncGenerator<Buffer, boolean> {
  const inflater = createInflateRaw({ chunkSize: OUTPUT_BYTES });
  const output: Buffer[] = [];
  let settle: (error?: Error | null) => void = () => undefined;
  inflater.on('data', (bytes: Buffer) => output.push(bytes));
  inflater.on('error', (error) => settle(error)).on('end', () => settle());
  try {
    for (;;) {
      const input = await cursor.peek(cursor.at < careFrom ? STEP_BYTES : SMALL_STEP_BYTES);
      const before = inflater.bytesWritten;
      const error = await new Promise((resolve) => {
        settle = resolve;
        if (input.length > 0) inflater.write(input, resolve);
        else inflater.end();
      });
      if (error && input.length === 0) throw cutOff();
      if (error) return false;
      while (inflater.read() !== null);
      const used = inflater.bytesWritten - before;
      cursor.at += used;
      // In one piece, so that it is weighed against all the input that it took.
      yield Buffer.concat(output.splice(0));
      if (used < input.length || input.length === 0) return true;
    }
  } finally {
    inflater.destroy();
  }
}

/** One stream of deflate data, as gzip and zip hold it. */
export async function* inflate(cursor: Cursor): AsyncGenerator<Buffer> {
  const start = cursor.at;
  let given = 0;
  // At a fault zlib drops the output of the whole step, so a second run approaches the fault in
  // small steps.
  for (const isFirst of [true, false]) {
    const careFrom = isFirst ? Infinity : cursor.at;
    cursor.at = start;
    const parts = run(cursor, careFrom);
    try {
      let next = await parts.next();
      for (let seen = 0; !next.done; next = await parts.next()) {
        const fresh = next.value.subarray(given - seen);
        seen += next.value.length;
        given += fresh.length;
        if (fresh.length > 0) yield fresh;
      }
      if (next.value) return;
    } finally {
      await parts.return(false);
    }
  }
  throw damaged();
}
