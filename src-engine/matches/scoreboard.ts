import { sum } from '../common/sum';
import { withDisagreement, type Disagreement } from './disagreements';
import { Pairing } from './pairing';
import { fitRatings, type Meeting, type Rating } from './ratings';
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

/** One engine against one opponent. */
export interface CrosstableCell {
  readonly engine: string;
  readonly opponent: string;
  readonly wins: number;
  readonly losses: number;
  readonly draws: number;
}

/** What a sequential test counts. Games are for files that have no pairs. */
export type TestUnit = 'pairs' | 'games';

export interface Summary {
  readonly games: number;
  readonly meanPlies?: number;
  readonly endings: Readonly<Partial<Record<Ending, number>>>;
  /** In the order of entry. */
  readonly standings: readonly Standing[];
  /** Each two engines that have met, from the view of either. */
  readonly crosstable: readonly CrosstableCell[];
  /** For three or more engines that games link together. Best first. */
  readonly ratings: readonly Rating[];
  /** The positions where the engines' scores were furthest apart, widest first. */
  readonly disagreements: readonly Disagreement[];
  readonly sprt?: Sprt & {
    readonly unit: TestUnit;
    readonly llr: number;
    readonly lower: number;
    readonly upper: number;
    readonly accepted?: 'H0' | 'H1';
  };
}

interface Results {
  readonly games: number[];
  readonly pairs: number[];
  /** The games that belong to no pair so far. */
  readonly singles: number[];
}

interface Tally extends Effort {
  readonly opponents: Map<string, Results>;
  readonly all: Results;
}

/** Fitting ratings takes time by the cube of this number, and no real tournament has more engines. */
export const MOST_RATED = 100;

const noResults = (): Results => ({ games: [0, 0, 0], singles: [0, 0, 0], pairs: [0, 0, 0, 0, 0] });

const halfPoints = ({ winner }: GameResult, side: number): number =>
  winner === undefined ? 1 : winner === side ? 2 : 0;

/** Adds up results in any order, and counts no game of a match twice. */
export class Scoreboard {
  private readonly tallies = new Map<string, Tally>();
  private readonly seen = new Set<string>();
  private readonly pairing = new Pairing();
  private readonly endings: Partial<Record<Ending, number>> = {};
  private disagreements: readonly Disagreement[] = [];
  private ratings?: readonly Rating[];
  private plies = 0;
  /** The sequential test's log-likelihood ratio. */
  llr = 0;
  /** The first bound to be crossed decides, whatever the games that were under way then add. */
  accepted?: 'H0' | 'H1';

  constructor(
    names: readonly string[] = [],
    private readonly sprt?: Sprt,
    private readonly unit: TestUnit = 'pairs',
  ) {
    for (const name of names) this.tallyOf(name);
  }

  has(match: string, round: string): boolean {
    return this.seen.has(`${match} ${round}`);
  }

  /** Says whether the game was new. */
  add(result: GameResult): boolean {
    const { match, round, names, disagreement } = result;
    if (match && this.has(match, round)) return false;
    if (match) this.seen.add(`${match} ${round}`);
    // In the second game of a pair, the engine that was entered first has the second side.
    if (match && round.endsWith('.2')) this.tallyOf(names[1]);
    const partner = this.pairing.partnerOf(result);
    for (const [side, name] of names.entries()) {
      const tally = this.tallyOf(name);
      const against = tally.opponents.get(names[1 - side]) ?? noResults();
      tally.opponents.set(names[1 - side], against);
      const points = halfPoints(result, side);
      for (const { games, singles, pairs } of [tally.all, against]) {
        games[points]++;
        if (partner) {
          const earlier = halfPoints(partner, 1 - side);
          singles[earlier]--;
          pairs[points + earlier]++;
        } else singles[points]++;
      }
      for (const what of ['moves', 'timeMs', 'nodes'] as const)
        tally[what] += result.efforts[side][what];
    }
    this.plies += result.plies;
    this.endings[result.ending] = (this.endings[result.ending] ?? 0) + 1;
    this.ratings = undefined;
    if (disagreement) this.disagreements = withDisagreement(this.disagreements, disagreement);
    if (this.sprt && (partner || this.unit === 'games')) this.test(this.sprt);
    return true;
  }

  get games(): number {
    return sum(Object.values(this.endings));
  }

  get standings(): Standing[] {
    return [...this.tallies].map(([engine, { all, moves, timeMs, nodes }]) => {
      const [losses, draws, wins] = all.games;
      const perMove = (total: number): number | undefined =>
        moves > 0 ? total / moves : undefined;
      return {
        engine,
        wins,
        losses,
        draws,
        pairs: [...all.pairs],
        estimate: estimate(all.games, all.pairs),
        meanMoveMs: perMove(timeMs),
        meanMoveNodes: perMove(nodes),
      };
    });
  }

  get summary(): Summary {
    const { games, standings, disagreements, unit, llr, accepted } = this;
    const meetings = [...this.tallies].flatMap(([engine, { opponents }]) =>
      [...opponents].map(([opponent, results]) => ({ engine, opponent, ...results })),
    );
    return {
      games,
      meanPlies: games > 0 ? this.plies / games : undefined,
      endings: { ...this.endings },
      standings,
      crosstable: meetings.map(({ engine, opponent, games: [losses, draws, wins] }) => ({
        engine,
        opponent,
        wins,
        losses,
        draws,
      })),
      ratings: (this.ratings ??= this.fit(meetings)),
      disagreements,
      sprt: this.sprt && { ...this.sprt, unit, llr, ...boundsOf(this.sprt), accepted },
    };
  }

  private fit(meetings: readonly Meeting[]): Rating[] {
    const names = [...this.tallies.keys()];
    const once = meetings.filter(({ engine, opponent }) => engine < opponent);
    return names.length > 2 && names.length <= MOST_RATED ? fitRatings(names, once) : [];
  }

  private tallyOf(name: string): Tally {
    const tally = this.tallies.get(name) ?? {
      opponents: new Map<string, Results>(),
      all: noResults(),
      moves: 0,
      timeMs: 0,
      nodes: 0,
    };
    this.tallies.set(name, tally);
    return tally;
  }

  private test(sprt: Sprt): void {
    const { lower, upper } = boundsOf(sprt);
    const [{ all }] = this.tallies.values();
    this.llr = logLikelihoodRatio(all[this.unit], sprt);
    this.accepted ??= this.llr >= upper ? 'H1' : this.llr <= lower ? 'H0' : undefined;
  }
}
