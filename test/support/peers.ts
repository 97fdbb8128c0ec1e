import { locateProgram } from '../../src-engine/engines/discover';

/** The path of a peer. A missing one skips its tests, except in CI, where it is a failure. */
export function peer(name) {
  const path = locateProgram(name);
  if (!path && process.env.CI) throw new Error(`the peer ${name} is not installed`);
  return path;
}
