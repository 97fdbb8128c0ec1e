import type { Engine, EngineDescription } from '../engines/engine';
import { labelOf, type EngineSpec } from '../engines/spec';
import type { Game } from '../games/game';
import { messageOf } from '../games/result';
import type { Entrant } from './plan';

export type Launch = (spec: EngineSpec, options: { signal?: AbortSignal }) => Promise<Engine>;

async function started(
  launch: Launch,
  spec: EngineSpec,
  game: Game,
  signal?: AbortSignal,
): Promise<Engine> {
  let engine: Engine | undefined;
  try {
    engine = await launch(spec, { signal });
    if (!(await engine.describe()).games.includes(game.id))
      throw new Error(`it does not play ${game.name}`);
    await engine.newGame(game.id);
    return engine;
  } catch (error) {
    await engine?.close();
    throw new Error(`${labelOf(spec)}: ${messageOf(error)}`, { cause: error });
  }
}

/** Starts an engine once, to learn its name and that it can play. */
export async function audition(
  launch: Launch,
  spec: EngineSpec,
  game: Game,
): Promise<{ entrant: Entrant; description: EngineDescription }> {
  const engine = await started(launch, spec, game);
  const description = await engine.describe().finally(() => engine.close());
  return { entrant: { ...spec, name: spec.name ?? description.name }, description };
}

/** The engines at one board. They are kept from game to game, and started again after a failure. */
export class BoardEngines {
  private readonly engines = new Map<Entrant, Engine>();

  constructor(
    private readonly launch: Launch,
    private readonly game: Game,
    private readonly signal: AbortSignal,
  ) {}

  /** Rejects if an engine cannot be started, which is an error of the match and no result. */
  async ready(players: readonly Entrant[], seed: number): Promise<Engine[]> {
    for (const entrant of this.engines.keys())
      if (!players.includes(entrant)) await this.drop(entrant);
    const ready: Engine[] = [];
    for (const [side, entrant] of players.entries()) {
      await this.engines
        .get(entrant)
        ?.newGame(this.game.id)
        .catch(() => this.drop(entrant));
      const engine =
        this.engines.get(entrant) ?? (await started(this.launch, entrant, this.game, this.signal));
      this.engines.set(entrant, engine);
      // Each game has its own seed, so it is the same on whichever board or machine it is played.
      if (!('command' in entrant))
        await engine.setOption(
          'Seed',
          (Number(entrant.options?.Seed ?? 0) + seed + side) % 2 ** 31,
        );
      ready.push(engine);
    }
    return ready;
  }

  async drop(entrant: Entrant): Promise<void> {
    const engine = this.engines.get(entrant);
    this.engines.delete(entrant);
    await engine?.close();
  }

  async close(): Promise<void> {
    await Promise.all([...this.engines.keys()].map((entrant) => this.drop(entrant)));
  }
}
