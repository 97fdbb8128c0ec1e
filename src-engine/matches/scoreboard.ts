import { sum } from '../games/counting';
import type { Ending, Effort, GameResult } from './result';
import { boundsOf, logLikelihoodRatio, type Sprt } from './sprt';
import { estimate, type Estimate } from './statistics';

/** One engine against all of its opponents. */
export interface Standing {
  readonly engine: string;
  readonly wins: number;
  readonly losses: number;
  readonly draws: number;
  /** How many pairs gave it 0, ½, 1, 1½ and 2 points. */
  readonly pairs: readonly number[];
  readonly estimate?: Estimate;
  readonly meanMoveMs?: number;
  readonly meanMoveNodes?: number;
}

export interface Summary {
  readonly games: number;
  readonly meanPlies?: number;
  readonly endings: Readonly<Partial<Record<Ending, number>>>;
  /** In the order of entry. */
  readonly standings: readonly Standing[];
  readonly sprt?: {
    readonly llr: number;
    readonly lower: number;
    readonly upper: number;
    readonly accepted?: 'H0' | 'H1';
  };
}

interface Tally extends Effort {
  readonly games: number[];
  readonly pairs: number[];
}

const halfPoints = ({ winner }: GameResult, side: number): number =>
  winner === undefined ? 1 : winner === side ? 2 : 0;

/** Adds up results in any order, and counts no game of a match twice. */
export class Scoreboard {
  private readonly tallies = new Map<string, Tally>();
  private readonly seen = new Set<string>();
  private readonly unpaired = new Map<string, GameResult>();
  private readonly endings: Partial<Record<Ending, number>> = {};
  private plies = 0;
  private llr = 0;
  /** The first bound to be crossed decides, whatever the games that were under way then add. */
  accepted?: 'H0' | 'H1';

  constructor(
    names: readonly string[] = [],
    private readonly sprt?: Sprt,
  ) {
    for (const name of names) this.tallyOf(name);
  }

  has(match: string, round: string): boolean {
    return this.seen.has(`${match} ${round}`);
  }

  /** Says whether the game was new. */
  add(result: GameResult): boolean {
    const { match, round, names } = result;
    if (match && this.has(match, round)) return false;
    if (match) this.seen.add(`${match} ${round}`);
    // In the second game of a pair, the engine that was entered first has the second side.
    if (match && round.endsWith('.2')) this.tallyOf(names[1]);
    for (const [side, name] of names.entries()) {
      const tally = this.tallyOf(name);
      tally.games[halfPoints(result, side)]++;
      for (const what of ['moves', 'timeMs', 'nodes'] as const)
        tally[what] += result.efforts[side][what];
    }
    this.plies += result.plies;
    this.endings[result.ending] = (this.endings[result.ending] ?? 0) + 1;
    if (match) this.pairUp(`${match} ${round.split('.')[0]}`, result);
    return true;
  }

  get summary(): Summary {
    const games = sum(Object.values(this.endings));
    const standings = [...this.tallies].map(([engine, tally]): Standing => {
      const [losses, draws, wins] = tally.games;
      const perMove = (total: number): number | undefined =>
        tally.moves > 0 ? total / tally.moves : undefined;
      return {
        engine,
        wins,
        losses,
        draws,
        pairs: [...tally.pairs],
        estimate: estimate(tally.games, tally.pairs),
        meanMoveMs: perMove(tally.timeMs),
        meanMoveNodes: perMove(tally.nodes),
      };
    });
    const sprt = this.sprt && { llr: this.llr, ...boundsOf(this.sprt), accepted: this.accepted };
    return {
      games,
      meanPlies: games > 0 ? this.plies / games : undefined,
      endings: { ...this.endings },
      standings,
      sprt,
    };
  }

  private tallyOf(name: string): Tally {
    const tally = this.tallies.get(name) ?? {
      games: [0, 0, 0],
      pairs: [0, 0, 0, 0, 0],
      moves: 0,
      timeMs: 0,
      nodes: 0,
    };
    this.tallies.set(name, tally);
    return tally;
  }

  private pairUp(key: string, result: GameResult): void {
    const other = this.unpaired.get(key);
    if (!other) return void this.unpaired.set(key, result);
    this.unpaired.delete(key);
    for (const [side, name] of result.names.entries())
      this.tallyOf(name).pairs[halfPoints(result, side) + halfPoints(other, 1 - side)]++;
    if (!this.sprt) return;
    const { lower, upper } = boundsOf(this.sprt);
    this.llr = logLikelihoodRatio([...this.tallies.values()][0].pairs, this.sprt);
    this.accepted ??= this.llr >= upper ? 'H1' : this.llr <= lower ? 'H0' : undefined;
  }
}
