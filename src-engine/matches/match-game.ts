import { unwrap } from '../common/result';
import {
  describeFailure,
  EngineError,
  type Engine,
  type Report,
  type SearchRequest,
  type SearchResult,
} from '../engines/engine';
import { makeTimeControl } from '../engines/spec';
import {
  describeOutcome,
  opponent,
  type Game,
  type Move,
  type Outcome,
  type Position,
  type Side,
} from '../games/game';
import { makeLine } from '../games/replay';
import { orientScore } from '../games/score';
import { Clock } from '../play/clock';
import { concession, flagFall } from '../play/game-record';
import type { GameLine } from '../play/exact-lines';
import { formatFor } from '../records/formats';
import { newRecord } from '../records/new-record';
import { moveNode, type GameRecord, type MoveNode } from '../records/record';
import { withTag, type Tags } from '../records/tags';
import { adjudicate, adjudicateByTable, type MatchTables } from './adjudicate';
import { MATCH_TAG } from './engine-scores';
import type { Fixture, MatchPlan } from './plan';
import { effortTags, ENDINGS, fingerprintTag, type Effort, type Ending } from './result';

export interface GameControl {
  readonly signal: AbortSignal;
  /** Awaited before each move, on nobody's clock. */
  readonly whilePaused?: () => Promise<void> | undefined;
  /** How long a search with no limit in time may take. */
  readonly stallMs: number;
  /** Whether engines' lines are wanted while they think. */
  readonly isWatched?: boolean;
  /** Whether each move's time, nodes and principal variation go in the record. */
  readonly recordsLines?: boolean;
  /** Endgame tables that decide the game as soon as they have its position. */
  readonly endgames?: MatchTables;
  /** Called with an engine's failures and illegal lines. */
  readonly onWarning?: (message: string) => void;
}

export interface End {
  readonly ending: Ending;
  readonly outcome: Outcome;
  /** What the engine to move did wrong, if that ended the game. */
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
  end?: End;
  /** The sides that have been warned about. Once a game is enough. */
  private readonly gaveIllegalLine = new Set<Side>();
  private readonly efforts: Effort[] = [0, 1].map(() => ({ moves: 0, timeMs: 0, nodes: 0 }));
  /** Stopping a search ends the game, so one serves for all its moves. */
  private readonly search = new AbortController();

  constructor(
    private readonly game: Game,
    private readonly plan: MatchPlan,
    readonly fixture: Fixture,
  ) {
    const { opening, players } = fixture;
    this.clock = new Clock(
      [players[0].timeControl, players[1].timeControl],
      () => this.search.abort(),
      plan.marginMs,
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
    let end = await this.endHere(control);
    while (!end && !control.signal.aborted) {
      const pause = control.whilePaused?.();
      if (pause) for (const engine of engines) engine.stopPondering?.();
      await pause;
      if (control.signal.aborted) break;
      const side = this.position.turn;
      end = (await this.takeTurn(engines[side], control)) ?? (await this.endHere(control));
      if (!end && this.fixture.players[side].ponders && this.position.turn !== side)
        engines[side].ponder?.(this.requestOf(side));
    }
    for (const engine of engines) engine.stopPondering?.();
    control.signal.removeEventListener('abort', stop);
    if (control.signal.aborted) return undefined;
    if (end?.detail) this.warn(control, this.position.turn, end.detail);
    return (this.end = end);
  }

  recordOf(
    match: string,
    { ending, outcome, detail }: End,
    fingerprints: readonly (string | undefined)[],
  ): GameRecord {
    const { game, fixture } = this;
    const record = newRecord(game, this.start, new Date());
    const controls = this.clock.controls.map(makeTimeControl);
    const tags: Tags = [
      ['Event', 'Kibitzer match'],
      ['Round', fixture.round],
      ...game.sides.map((side, index) => [side, fixture.players[index].name] as const),
      ['Result', formatFor(game).makeResult(game, outcome.winner)],
      [MATCH_TAG, match],
      ['Opening', fixture.opening.name],
      ['Termination', ENDINGS[ending]],
      ['FinalPosition', game.makePosition(this.position)],
      ...(controls[0] === controls[1] ? [['TimeControl', controls[0]] as const] : []),
      ...game.sides.flatMap((side, index) => [
        [`${side}TimeControl`, controls[index]] as const,
        ...effortTags(side, this.efforts[index]),
        ...(fingerprints[index] ? [[fingerprintTag(side), fingerprints[index]] as const] : []),
      ]),
    ];
    const comments = [
      `${describeOutcome(game, outcome)}${detail ? `: ${detail.replaceAll('[%', '[ %')}` : ''}`,
    ];
    const last = this.line.reduceRight<Pick<MoveNode, 'children' | 'comments'>>(
      (rest, node) => ({
        children: [{ ...node, ...rest, comments: [...node.comments, ...rest.comments] }],
        comments: [],
      }),
      { children: [], comments },
    );
    return {
      game,
      root: { ...record.root, ...last },
      tags: tags.reduce((all, [name, value]) => withTag(all, name, value), record.tags),
    };
  }

  private get played(): GameLine {
    const moves = this.line.map(({ move }) => move);
    return { game: this.game.id, position: this.fixture.opening.position, moves };
  }

  private async endHere({ endgames }: GameControl): Promise<End | undefined> {
    const outcome = this.game.outcome(this.position);
    if (outcome) return { ending: 'rules', outcome };
    const judged =
      (endgames && (await adjudicateByTable(this.game, this.position, this.played, endgames))) ??
      adjudicate(this.game, this.plan.adjudication, this.start, this.line);
    if (judged) return { ending: 'adjudication', outcome: judged };
    return this.line.length >= this.plan.maxPlies
      ? { ending: 'limit', outcome: { reason: 'the move limit' } }
      : undefined;
  }

  private forfeit(side: Side, kind: string, detail: string): End {
    const ending = kind in FAULTS ? (kind as keyof typeof FAULTS) : 'protocol';
    return { ending, outcome: { winner: opponent(side), reason: FAULTS[ending] }, detail };
  }

  private warn({ onWarning }: GameControl, side: Side, message: string): void {
    onWarning?.(`${this.fixture.players[side].name}, game ${this.fixture.round}: ${message}`);
  }

  private requestOf(side: Side): SearchRequest {
    return {
      ...this.played,
      limits: { ...this.fixture.players[side].limits, clocks: this.clock.clocksFor(side) },
      isGame: true,
    };
  }

  private async takeTurn(engine: Engine, control: GameControl): Promise<End | undefined> {
    const { game, position, clock, search } = this;
    const side = position.turn;
    const { limits, timeControl } = this.fixture.players[side];
    const patienceMs = limits?.timeMs ? 2 * limits.timeMs + GRACE_MS : control.stallMs;
    let timer: ReturnType<typeof setTimeout> | undefined;
    let began: number | undefined;
    let spentMs: number;
    let result: SearchResult;
    try {
      result = await engine.search(this.requestOf(side), {
        signal: search.signal,
        onStart() {
          began = performance.now();
          clock.start(side);
          if (!timeControl) timer = setTimeout(() => search.abort(), patienceMs);
        },
        onReport: control.isWatched
          ? (report) => (this.thoughts[side] = { position, report })
          : undefined,
        onIllegalLine: (message) => {
          if (!this.gaveIllegalLine.has(side)) this.warn(control, side, message);
          this.gaveIllegalLine.add(side);
        },
      });
    } catch (error) {
      const kind = error instanceof EngineError ? error.kind : 'crash';
      return this.forfeit(side, kind, describeFailure(error));
    } finally {
      clock.stop();
      clearTimeout(timer);
      spentMs = began === undefined ? 0 : performance.now() - began;
      this.efforts[side].timeMs += spentMs;
    }
    if (clock.hasFallen(side)) return { ending: 'time', outcome: flagFall(game, position, side) };
    if (search.signal.aborted)
      return this.forfeit(side, 'stall', `no move came in ${patienceMs / 1000} s`);
    const conceded = concession(result, side);
    if (conceded)
      return {
        ending: conceded.reason === 'resignation' ? 'rules' : 'protocol',
        outcome: conceded,
      };
    const move = game.parseMove(position, result.bestMove ?? '');
    if (!move.ok)
      return this.forfeit(side, 'illegal', result.bestMove ? move.error : 'it gave no move');
    this.make(move.value, result, spentMs, control);
    return undefined;
  }

  private make(move: Move, result: SearchResult, spentMs: number, control: GameControl): void {
    const { game, position, clock } = this;
    const side = position.turn;
    const after = game.play(position, move);
    if (after.turn !== side) clock.endTurn(side);
    const own = result.lines.find(({ moves }) => moves[0] === move);
    const score = own?.score && orientScore(own.score, side);
    this.thoughts[side] = { position, report: result };
    this.efforts[side].moves++;
    this.efforts[side].nodes += result.nodes;
    const remark = (): string =>
      `${(spentMs / 1000).toFixed(3)}s, n=${result.nodes}, pv="${makeLine(game, position, own?.moves ?? [move])}"`;
    this.line.push({
      ...moveNode(move, after),
      comments: control.recordsLines ? [remark()] : [],
      evaluation: score && { score, depth: Math.min(Math.round(result.depth), 999) },
      clockMs: clock.controls[side] && Math.round(clock.left(side)),
    });
  }
}
