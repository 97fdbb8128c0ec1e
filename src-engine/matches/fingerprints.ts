// A match's id names its engines, but cannot tell one build from the next. A fingerprint can.
import { createHash } from 'node:crypto';
import { createReadStream, realpathSync, statSync, type Stats } from 'node:fs';
import { resolve } from 'node:path';
import { codecOf } from '../engines/builtin/codecs';
import { builtinWeightsFile } from '../engines/builtin/weights';
import { locateProgram } from '../engines/discover';
import { STOCKFISH_LITE, type EngineSpec } from '../engines/spec';
import { stockfishFile } from '../engines/stockfish-lite';
import type { Game } from '../games/game';
import { builtFile } from '../storage/package-files';
import type { Entrant } from './plan';
import type { GameResult } from './result';

/** Other files that an engine is told of may be its logs, which change as it plays. */
const CODE_OR_NETWORK = /\.([cm]?[jt]s|py|rb|pl|lua|sh|jar|dll|exe|wasm|nnue|nn|net|onnx|pb|gz)$/i;
const NAMES_NETWORK = /^(?!.*log).*(eval|net|nnue|weight|model)/i;
const MOST_HASHED_BYTES = 2 ** 28;

const hashes = new Map<string, Promise<string>>();

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

async function readHash(path: string, size: number): Promise<string> {
  const hash = createHash('sha256').update(String(size));
  try {
    for await (const chunk of createReadStream(path, { end: MOST_HASHED_BYTES }))
      hash.update(chunk as Buffer);
  } catch {
    // A program may be run without the right to read it. Its size must do.
  }
  return hash.digest('hex');
}

/** A file is read again only when it may have changed. */
function hashOf(path: string): Promise<string> | undefined {
  const stats = statsOf(path);
  if (!stats?.isFile()) return undefined;
  const key = [path, stats.ino, stats.size, stats.mtimeMs, stats.ctimeMs].join();
  if (!hashes.has(key)) hashes.set(key, readHash(path, stats.size));
  return hashes.get(key);
}

/** The program first, and then the scripts and networks that its arguments and options name. */
function filesOf(spec: EngineSpec, game: Game): string[] {
  if (spec.kind === 'random') return [];
  const { folder = '', args = [] } = 'command' in spec ? spec : {};
  const isProgram = (path: string): boolean => ((statsOf(path)?.mode ?? 0) & 0o111) !== 0;
  const flagBefore = (at: number): string => /^-[^=]*$/.exec(args[at - 1] ?? '')?.[0] ?? '';
  const named = [
    // A value follows its flag, or is joined to it by an equals sign.
    ...args.map((arg, at) => /^(-[^=]*)=(.*)/.exec(arg)?.slice(1) ?? [flagBefore(at), arg]),
    ...Object.entries(spec.options ?? {}).sort(),
  ].flatMap(([name, value]) => {
    const path = resolve(folder, String(value));
    return CODE_OR_NETWORK.test(path) || NAMES_NETWORK.test(String(name)) || isProgram(path)
      ? path
      : [];
  });
  if (!('command' in spec)) {
    const kernel = builtFile('kernel', `${codecOf(game).kernelOf(game).module}.wasm`);
    return [kernel, builtinWeightsFile(game), ...named];
  }
  if (spec.command === STOCKFISH_LITE.command) return [stockfishFile('stockfish-lite.wasm')];
  return [(spec.kind !== 'module' && locateProgram(spec.command)) || spec.command, ...named];
}

/** Stands for an engine's files and its working directory. Absent if its program is not there. */
export async function fingerprintOf(spec: EngineSpec, game: Game): Promise<string | undefined> {
  const contents = await Promise.all(filesOf(spec, game).map(async (path) => hashOf(path)));
  if (!contents[0]) return undefined;
  const folder = 'command' in spec && spec.folder && statsOf(spec.folder) ? spec.folder : undefined;
  const facts = [contents.filter(Boolean), folder && realpathSync(folder)];
  return createHash('sha256').update(JSON.stringify(facts)).digest('hex').slice(0, 16);
}

/** Callers add their own advice on how to continue. */
export class ChangedEngineError extends Error {
  constructor(name: string) {
    super(
      `${name} is not the engine that played the earlier games of this match: its program, network or working directory has changed`,
    );
  }
}

/** Keeps the games of one build from counting for another. */
export class Fingerprints {
  private readonly latest = new Map<string, string>();

  constructor(
    private readonly game: Game,
    private readonly allowsChange = false,
  ) {}

  of({ name }: Entrant): string | undefined {
    return this.latest.get(name);
  }

  /** Games that have no fingerprint go with any build. */
  remember({ names, fingerprints }: GameResult): void {
    for (const [side, fingerprint] of fingerprints.entries())
      if (fingerprint) this.latest.set(names[side], fingerprint);
  }

  async check(entrant: Entrant): Promise<void> {
    const now = await fingerprintOf(entrant, this.game);
    if (!now) return;
    if (now !== (this.of(entrant) ?? now) && !this.allowsChange)
      throw new ChangedEngineError(entrant.name);
    this.latest.set(entrant.name, now);
  }
}
