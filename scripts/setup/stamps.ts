import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { warn } from '../../src-engine/cli/output';
import { packageRoot } from '../../src-engine/storage/package-files';

function filesUnder(path: string): string[] {
  if (!statSync(join(packageRoot, path)).isDirectory()) return [path];
  return readdirSync(join(packageRoot, path))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

export interface Step {
  readonly name: string;
  /** Files and folders, from the package's root. */
  readonly inputs: readonly string[];
  readonly ignored?: string;
  /** The step's main product. Its stamp lies beside it, so deleting one deletes both. */
  readonly output: string;
  run(): Promise<void> | void;
}

/** Runs a step unless it has already succeeded on the same inputs. */
export async function runOnce(step: Step): Promise<void> {
  const hash = createHash('sha256');
  for (const file of step.inputs.flatMap(filesUnder)) {
    if (!step.ignored || !file.startsWith(step.ignored))
      hash.update(file).update(readFileSync(join(packageRoot, file)));
  }
  const digest = hash.digest('hex');
  const stamp = `${step.output}.stamp`;
  if (existsSync(step.output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest)
    return;
  warn(`building ${step.name}`);
  rmSync(stamp, { force: true });
  mkdirSync(dirname(stamp), { recursive: true });
  await step.run();
  writeFileSync(stamp, digest);
}
