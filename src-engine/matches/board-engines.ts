import { describeFailure, type Engine, type EngineDescription } from '../engines/engine';
import type { Launch } from '../engines/log-file';
import { labelOf, type EngineSpec } from '../engines/spec';
import type { Game } from '../games/game';
import type { Fingerprints } from './fingerprints';
import type { GameControl } from './match-game';
import type { Entrant } from './plan';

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
    throw new Error(`${labelOf(spec)}: ${describeFailure(error)}`, { cause: error });
  }
}

/** Starts an engine once, to learn that it can play. */
export async function probeEngine(
  launch: Launch,
  spec: EngineSpec,
  game: Game,
): Promise<EngineDescription> {
  const engine = await started(launch, spec, game);
  return engine.describe().finally(() => engine.close());
}

/** The engines at one board. They are kept from game to game, and started again after a failure. */
export class BoardEngines {
  private readonly engines = new Map<Entrant, Engine>();

  constructor(
    private readonly launch: Launch,
    private readonly game: Game,
    private readonly fingerprints: Fingerprints,
    private readonly control: Pick<GameControl, 'signal' | 'onWarning'>,
  ) {}

  /**
   * Rejects if an engine cannot be started, which fails the match and does not count as a lost
   * game.
   */
  async ready(players: readonly Entrant[], seed: number): Promise<Engine[]> {
    for (const entrant of this.engines.keys())
      if (!players.includes(entrant)) await this.drop(entrant);
    const ready: Engine[] = [];
    for (const [side, entrant] of players.entries()) {
      const engine = (await this.kept(entrant)) ?? (await this.start(entrant));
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

  private async kept(entrant: Entrant): Promise<Engine | undefined> {
    const { signal, onWarning } = this.control;
    await this.engines
      .get(entrant)
      ?.newGame(this.game.id)
      .catch((error: unknown) => {
        if (!signal.aborted)
          onWarning?.(`${entrant.name}, between games: ${describeFailure(error)}`);
        return this.drop(entrant);
      });
    return this.engines.get(entrant);
  }

  private async start(entrant: Entrant): Promise<Engine> {
    const engine = await started(this.launch, entrant, this.game, this.control.signal);
    this.engines.set(entrant, engine);
    // It may have been rebuilt while the match ran.
    await this.fingerprints.check(entrant);
    return engine;
  }
}
