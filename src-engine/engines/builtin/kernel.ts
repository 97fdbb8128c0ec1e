import { tableWinScore } from '../../games/exact-result';
import type { Game, Move, Position } from '../../games/game';
import type { Score } from '../../games/score';
import { EngineError } from '../engine';
import { Stored, type Prober } from '../tables/prober';
import { REMEMBERED_POSITIONS } from './codec';
import { codecOf } from './codecs';
import {
  createKernelMemory,
  IDLE_HOST,
  instantiate,
  type KernelHost,
  type KernelMemory,
} from './kernel-memory';
import type { RootRanks } from './root-ranks';

// These follow `kernel/search/commands.ts`, `control.ts` and `scores.ts`.
export enum Command {
  Load,
  Remember,
  Make,
  ListRootMoves,
  Search,
  Perft,
  Evaluate,
  FinalScore,
  Key,
  Describe,
  FirstAlike,
  SumEndgames,
  ReadGame,
}
export const ALGORITHMS = ['negamax', 'alphabeta', 'pvs', 'full'] as const;
export const MAX_DEPTH = 100;
const WIN = 32000;
const TABLE_WIN = WIN - 500;
const FORCED_WIN = WIN - 1000;
const NO_SCORE = WIN + 2;

/** With room for the description that the trainer reads: see `kernel/search/memory.ts`. */
const INPUT_WORDS = 3 * 1024;
const SMALL_TABLE_BYTES = 1024 * 1024;

interface Exports {
  attach(index: number, threads: number, tableBytes: number): number;
  selectGame(variant: number): void;
  clear(): void;
  configure(algorithm: number, ordersMoves: boolean, usesTable: boolean, quiesces: boolean): void;
  beginSearch(searchNumber: number, nodeLimit: number): void;
  forgetGame(): void;
  run(command: Command, first: number, second: number): number;
  nodes(): number;
  removeRootMove(index: number): void;
  rankRootMove(index: number, rank: number, mayMate: boolean): void;
  sortRootMoves(): void;
  useTables(pieces: number): void;
  rootScore(index: number): number;
  rootNodes(index: number): number;
  rootLineLength(index: number): number;
  rootLineMove(index: number, ply: number): number;
}

export interface Technique {
  readonly algorithm: (typeof ALGORITHMS)[number];
  readonly ordersMoves: boolean;
  readonly usesTable: boolean;
  readonly quiesces: boolean;
}

export const FULL_TECHNIQUE: Technique = {
  algorithm: 'full',
  ordersMoves: true,
  usesTable: true,
  quiesces: true,
};

/** A line in the kernel's own terms, which is cheap to take and may never need decoding. */
export interface RawLine {
  readonly score: number;
  readonly codes: readonly number[];
}

/** One thread's instance of a kernel, set up for one game. Every call blocks until it is done. */
export class Kernel {
  host: KernelHost = IDLE_HOST;
  protected readonly exports: Exports;
  protected readonly input: Int32Array;
  private position: Position;
  private readonly words: Int32Array;
  private tables?: { readonly prober: Prober; readonly onHit: () => void };
  private rootMoveCount = 0;

  /** Thread 0 fills the shared tables, so it must be made before any thread is used. */
  constructor(
    readonly game: Game,
    shared: KernelMemory,
    threadIndex: number,
  ) {
    const host: KernelHost = {
      poll: (nodes) => this.host.poll(nodes),
      finishIteration: (depth) => this.host.finishIteration(depth),
      finishProof: (lines, depth) => this.host.finishProof(lines, depth),
      changeBest: (index, depth, isLowerBound) =>
        this.host.changeBest(index, depth, Boolean(isLowerBound)),
    };
    this.exports = instantiate(shared, host, (address, turn) =>
      this.storedValue(address, turn),
    ) as unknown as Exports;
    this.words = new Int32Array(shared.memory.buffer);
    const inputAddress = this.exports.attach(threadIndex, shared.threads, shared.tableBytes);
    this.input = new Int32Array(shared.memory.buffer, inputAddress >>> 0, INPUT_WORDS);
    this.exports.selectGame(codecOf(game).kernelOf(game).variant);
    this.position = game.start();
  }

  /** A kernel of the calling thread's own. */
  static alone(game: Game, tableBytes = SMALL_TABLE_BYTES): Kernel {
    return new Kernel(game, createKernelMemory(game, 1, tableBytes), 0);
  }

  clear(): void {
    this.exports.clear();
  }

  /** Sets the position, with the earlier ones that it could repeat. */
  load(position: Position, remembered = REMEMBERED_POSITIONS): void {
    const refusal = codecOf(this.game).refusal?.(position);
    if (refusal) throw new EngineError('usage', refusal);
    const history = [position];
    while (history[0].previous && history.length <= remembered)
      history.unshift(history[0].previous);
    this.exports.forgetGame();
    for (const earlier of history) {
      this.input.set(codecOf(this.game).encodePosition(earlier));
      this.run(Command.Load);
      if (earlier !== position) this.run(Command.Remember);
    }
    this.position = position;
  }

  /** Plays a legal move with the kernel's own rules. */
  play(move: Move): void {
    const code = this.exports.rootLineMove(this.legalMoves().indexOf(move), 0);
    this.run(Command.Remember);
    this.run(Command.Make, code);
    this.position = this.game.play(this.position, move);
  }

  /** Also makes them the moves that the next search chooses from. */
  legalMoves(): Move[] {
    return Array.from({ length: this.run(Command.ListRootMoves) }, (_, index) =>
      codecOf(this.game).decodeMove(this.position, this.exports.rootLineMove(index, 0)),
    );
  }

  perft(depth: number): number {
    return this.run(Command.Perft, depth);
  }

  /** Probes each position `depth` plies on as a search would, and returns the wins less the losses. */
  sumEndgames(depth: number): number {
    return this.run(Command.SumEndgames, depth);
  }

  evaluate(): Score {
    return this.decodeScore(this.run(Command.Evaluate));
  }

  /** The mover's result if the game is over: 1, 0 or -1. */
  finalResult(): number | undefined {
    const score = this.run(Command.FinalScore);
    return score === NO_SCORE ? undefined : Math.sign(score);
  }

  /** Readies a search, and returns how many moves it has to choose from. */
  prepare(
    technique: Technique,
    searchNumber: number,
    nodeLimit: number,
    only?: readonly Move[],
  ): number {
    const { algorithm, ordersMoves, usesTable, quiesces } = technique;
    this.exports.configure(ALGORITHMS.indexOf(algorithm), ordersMoves, usesTable, quiesces);
    this.exports.beginSearch(searchNumber, nodeLimit);
    if (!only) return (this.rootMoveCount = this.run(Command.ListRootMoves));
    const moves = this.legalMoves();
    for (let index = moves.length - 1; index >= 0; index--) {
      if (!only.includes(moves[index])) this.exports.removeRootMove(index);
    }
    return (this.rootMoveCount = moves.filter((move) => only.includes(move)).length);
  }

  /** Orders the moves of the search that has been prepared. */
  rankRootMoves(ranks: RootRanks): void {
    for (let index = 0; index < this.rootMoveCount; index++) {
      const code = this.exports.rootLineMove(index, 0);
      const ranked = ranks.get(codecOf(this.game).decodeMove(this.position, code));
      if (ranked) this.exports.rankRootMove(index, ranked.rank, ranked.mayMate);
    }
    this.exports.sortRootMoves();
  }

  /** Lets searches probe endgame tables, or with no prober stops that. */
  useTables(prober: Prober | undefined, onHit: () => void): void {
    this.tables = prober && { prober, onHit };
    this.exports.useTables(prober?.pieces ?? 0);
  }

  search(depth: number, lines: number): void {
    this.run(Command.Search, Math.min(depth, MAX_DEPTH), lines);
  }

  get nodes(): number {
    return this.exports.nodes();
  }

  /** The share of the nodes that went into the best move. */
  get bestMoveEffort(): number {
    return this.exports.rootNodes(0) / Math.max(1, this.nodes);
  }

  rawLine(index: number): RawLine {
    const codes = Array.from({ length: this.exports.rootLineLength(index) }, (_, ply) =>
      this.exports.rootLineMove(index, ply),
    );
    return { score: this.exports.rootScore(index), codes };
  }

  decodeScore(score: number): Score {
    if (Math.abs(score) < FORCED_WIN)
      return { kind: 'eval', value: score / codecOf(this.game).scale };
    if (Math.abs(score) <= TABLE_WIN)
      return tableWinScore(Math.sign(score), TABLE_WIN - Math.abs(score));
    return { kind: 'mate', plies: Math.sign(score) * (WIN - Math.abs(score)) };
  }

  decodeMoves(codes: readonly number[]): Move[] {
    let { position } = this;
    return codes.map((code) => {
      const move = codecOf(this.game).decodeMove(position, code);
      position = this.game.play(position, move);
      return move;
    });
  }

  private storedValue(address: number, turn: number): Stored {
    const value = this.tables?.prober.stored(this.words, address >>> 2, turn) ?? Stored.Unknown;
    if (value !== Stored.Unknown) this.tables?.onHit();
    return value;
  }

  protected run(command: Command, first = 0, second = 0): number {
    return this.exports.run(command, first, second);
  }
}
