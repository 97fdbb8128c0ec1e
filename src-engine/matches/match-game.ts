import { EngineError, type Engine, type Report, type SearchResult } from '../engines/engine';
import {
  describeOutcome,
  opponent,
  type Game,
  type Move,
  type Outcome,
  type Position,
  type Side,
} from '../games/game';
import { messageOf, unwrap } from '../games/result';
import { orientScore, type Score } from '../games/score';
import { Clock, makeTimeControl } from '../play/clock';
import { flagFall } from '../play/game-record';
import { formatFor } from '../records/formats';
import { newRecord } from '../records/new-record';
import { moveNode, type GameRecord, type MoveNode } from '../records/record';
import { withTag, type Tags } from '../records/tags';
import { adjudicate } from './adjudicate';
import type { Fixture, MatchPlan } from './plan';
import { effortTags, ENDINGS, MATCH_TAG, type Effort, type Ending } from './result';

export interface GameControl {
  readonly signal: AbortSignal;
  /** Awaited before each move, on nobody's clock. */
  readonly whilePaused?: () => Promise<void> | undefined;
  /** How long a search with no limit in time may take. */
  readonly stallMs: number;
  /** Whether engines' lines are wanted while they think. */
  readonly isWatched?: boolean;
}

export interface End {
  readonly ending: Ending;
  readonly outcome: Outcome;
  readonly detail?: string;
}

const FAULTS = {
  crash: 'a crash',
  stall: 'a stall',
  illegal: 'an illegal move',
  protocol: 'a protocol error',
} as const;
const GRACE_MS = 5000;

/** One game between two engines that are ready for it. */
export class MatchGame {
  readonly clock: Clock;
  readonly line: MoveNode[] = [];
  /** By side: its latest report, and the position that it is about. */
  readonly thoughts: ({ position: Position; report: Report } | undefined)[] = [];
  readonly start: Position;
  private readonly scores: (Score | undefined)[] = [];
  private readonly efforts: Effort[] = [0, 1].map(() => ({ moves: 0, timeMs: 0, nodes: 0 }));
  private search = new AbortController();

  constructor(
    private readonly game: Game,
    private readonly plan: MatchPlan,
    readonly fixture: Fixture,
  ) {
    const { opening, players } = fixture;
    this.clock = new Clock([players[0].timeControl, players[1].timeControl], () =>
      this.search.abort(),
    );
    this.start = opening.position ? unwrap(game.parsePosition(opening.position)) : game.start();
    for (const move of opening.moves)
      this.line.push(moveNode(move, game.play(this.position, move)));
  }

  get position(): Position {
    return this.line.at(-1)?.position ?? this.start;
  }

  /** Absent if the match was stopped first. */
  async play(engines: readonly Engine[], control: GameControl): Promise<End | undefined> {
    const stop = (): void => this.search.abort();
    control.signal.addEventListener('abort', stop);
    let end = this.endHere();
    while (!end && !control.signal.aborted) {
      await control.whilePaused?.();
      if (!control.signal.aborted)
        end = (await this.takeTurn(engines[this.position.turn], control)) ?? this.endHere();
    }
    control.signal.removeEventListener('abort', stop);
    return control.signal.aborted ? undefined : end;
  }

  recordOf(match: string, { ending, outcome, detail }: End): GameRecord {
    const { game, fixture } = this;
    const record = newRecord(game, this.start, new Date());
    const tags: Tags = [
      ['Event', 'Kibitzer match'],
      ['Round', fixture.round],
      ...game.sides.map((side, index) => [side, fixture.players[index].name] as const),
      ['Result', formatFor(game).makeResult(game, outcome.winner)],
      [MATCH_TAG, match],
      ['Opening', fixture.opening.name],
      ['Termination', ENDINGS[ending]],
      ['FinalPosition', game.makePosition(this.position)],
      ...game.sides.flatMap((side, index) => [
        [`${side}TimeControl`, makeTimeControl(this.clock.controls[index])] as const,
        ...effortTags(side, this.efforts[index]),
      ]),
    ];
    const comments = [
      `${describeOutcome(game, outcome)}${detail ? `: ${detail.replaceAll('[%', '[ %')}` : ''}`,
    ];
    const last = this.line.reduceRight<Pick<MoveNode, 'children' | 'comments'>>(
      (rest, node) => ({ children: [{ ...node, ...rest }], comments: [] }),
      { children: [], comments },
    );
    return {
      game,
      root: { ...record.root, ...last },
      tags: tags.reduce((all, [name, value]) => withTag(all, name, value), record.tags),
    };
  }

  private endHere(): End | undefined {
    const outcome = this.game.outcome(this.position);
    if (outcome) return { ending: 'rules', outcome };
    const judged = adjudicate(this.plan.adjudication, this.scores, this.line.length);
    if (judged) return { ending: 'adjudication', outcome: judged };
    return this.line.length >= this.plan.maxPlies
      ? { ending: 'limit', outcome: { reason: 'the move limit' } }
      : undefined;
  }

  private forfeit(side: Side, kind: string, detail: string): End {
    const ending = kind in FAULTS ? (kind as keyof typeof FAULTS) : 'protocol';
    return { ending, outcome: { winner: opponent(side), reason: FAULTS[ending] }, detail };
  }

  private async takeTurn(
    engine: Engine,
    { stallMs, isWatched }: GameControl,
  ): Promise<End | undefined> {
    const { game, position, clock } = this;
    const side = position.turn;
    const { limits } = this.fixture.players[side];
    const clocks = clock.clocksFor(side);
    const request = {
      game: game.id,
      position: this.fixture.opening.position,
      moves: this.line.map(({ move }) => move),
      limits: { ...limits, clocks },
    };
    const search = (this.search = new AbortController());
    const patienceMs = limits?.timeMs ? 2 * limits.timeMs + GRACE_MS : stallMs;
    const timer = clocks ? undefined : setTimeout(() => search.abort(), patienceMs);
    const onReport = isWatched
      ? (report: Report) => (this.thoughts[side] = { position, report })
      : undefined;
    const began = performance.now();
    clock.start(side);
    let result: SearchResult;
    try {
      result = await engine.search(request, { signal: search.signal, onReport });
    } catch (error) {
      return this.forfeit(
        side,
        error instanceof EngineError ? error.kind : 'crash',
        messageOf(error),
      );
    } finally {
      clock.stop();
      clearTimeout(timer);
      this.efforts[side].timeMs += performance.now() - began;
    }
    if (clock.left(side) <= 0) return { ending: 'time', outcome: flagFall(game, position, side) };
    if (search.signal.aborted)
      return this.forfeit(side, 'stall', `no move came in ${patienceMs / 1000} s`);
    const move = game.parseMove(position, result.bestMove ?? '');
    if (!move.ok)
      return this.forfeit(side, 'illegal', result.bestMove ? move.error : 'it gave no move');
    this.make(move.value, result);
    return undefined;
  }

  private make(move: Move, result: SearchResult): void {
    const { position, clock } = this;
    const side = position.turn;
    const after = this.game.play(position, move);
    if (after.turn !== side) clock.addIncrement(side);
    const own = result.lines.find(({ moves }) => moves[0] === move)?.score;
    const score = own && orientScore(own, side);
    this.thoughts[side] = { position, report: result };
    this.scores.push(score);
    this.efforts[side].moves++;
    this.efforts[side].nodes += result.nodes;
    this.line.push({
      ...moveNode(move, after),
      evaluation: score && { score, depth: Math.min(Math.round(result.depth), 999) },
      clockMs: clock.controls[side] && Math.round(clock.left(side)),
    });
  }
}
