// An XBoard engine has a board of its own and plays a side on it. This keeps that board in step.
import { setTimeout } from 'node:timers/promises';
import { printable } from '../../../common/result';
import type { Move } from '../../../games/game';
import { EngineError } from '../../engine';
import { continues, type History } from '../../request';
import type { Program } from '../../spec';
import { EngineProcess, type ProcessOptions } from '../engine-process';
import type { Answer } from '../supervise';
import { positionAdvice } from '../uci/dialect';
import { fromBeforeDoubleStep, newGameLines, spellMoves } from './dialect';
import { greet, type Features } from './features';
import { XboardLimits } from './limits';
import { isRefusal, parseAnswer } from './output';

/** Stands in for a ping, where an engine has none. */
export const SETTLE_MS = 50;

export class XboardSession {
  readonly limits: XboardLimits;
  /** The commands that set the user's options, for a new process. */
  private readonly optionLines = new Map<string, string>();
  /** What its board holds. Absent if that is not known. */
  private board?: History;
  /** `thinking` lasts until it answers, which it may never do if a search is called off. */
  private mode: 'force' | 'thinking' | 'waiting' | 'pondering' = 'force';
  private hasPlayed = false;
  /** Whether this process has accepted any position. */
  private hasBeenTold = false;
  /** A resignation or a claim that came after its last move. */
  private afterthought?: Answer;
  private pings = 0;
  private isClosed = false;

  constructor(
    public process: EngineProcess,
    readonly features: Features,
    private readonly program: Program,
    private readonly processOptions: ProcessOptions,
  ) {
    this.limits = new XboardLimits(features.time === '1');
  }

  send(lines: readonly string[]): void {
    for (const line of lines) this.process.send(line);
  }

  /** A button press has no name, and is not repeated for a new process. */
  setOption(line: string, name?: string): void {
    if (name) this.optionLines.set(name, line);
    this.force();
    this.process.send(line);
    // Some options count only from the next `new`.
    this.forgetBoard();
  }

  forgetBoard(): void {
    this.board = undefined;
  }

  /** Such an engine chooses for itself what to ponder on. */
  ponder(): void {
    if (this.mode !== 'waiting') return;
    this.mode = 'pondering';
    this.process.send('hard');
  }

  stopPondering(): void {
    if (this.mode === 'pondering') this.force();
  }

  /** The opponent's move, if the engine is pondering and would answer it with no other command. */
  awaitedMove(history: History): string | undefined {
    const isAwaited = this.mode === 'pondering' && this.isNextTurn(history) && !this.afterthought;
    return isAwaited ? spellMoves(this.features, history, history.moves.length - 1)[0] : undefined;
  }

  /** What it has said of the game since its move, if `history` is that game one move later. */
  async afterthoughtFor(history: History): Promise<Answer | undefined> {
    if (this.mode === 'force' || !this.isNextTurn(history)) return undefined;
    this.force();
    await this.synchronise();
    return this.afterthought;
  }

  async setBoard(history: History): Promise<void> {
    let refusal = await this.tell(history);
    // A stopped analysis can leave Fairy-Max refusing legal moves, even after `new`.
    if (refusal && this.hasBeenTold) {
      await this.restart();
      refusal = await this.tell(history);
    }
    if (refusal) throw new EngineError('usage', `it rejected the position: ${printable(refusal)}`);
    [this.board, this.hasBeenTold] = [history, true];
  }

  moveLine(move: string): string {
    return this.features.usermove === '1' ? `usermove ${move}` : move;
  }

  /** Absent for an engine that has no ping. */
  nextPing(): { ping: string; pong: string } | undefined {
    const number = ++this.pings;
    return this.features.ping === '1'
      ? { ping: `ping ${number}`, pong: `pong ${number}` }
      : undefined;
  }

  /** It is about to be asked for a move. The function is to be called as soon as it answers. */
  expectAnswer(): () => void {
    const after = this.mode === 'pondering' ? 'pondering' : 'waiting';
    [this.mode, this.hasPlayed, this.board] = ['thinking', true, undefined];
    return () => {
      this.mode = after;
      this.afterthought = undefined;
      this.process.onLine = (line) => {
        const answer = parseAnswer(line);
        if (answer && !answer.bestMove) this.afterthought ??= answer;
      };
    };
  }

  /** The engine makes the move that it answers with. */
  noteMove({ game, positions, moves }: History, move: Move): void {
    if (this.mode === 'thinking') return;
    const after = game.play(positions[moves.length], move);
    this.board = { game, positions: [...positions, after], moves: [...moves, move] };
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.process.close('quit');
  }

  /** Sends only the new moves where it can, since `new` makes an engine forget what it has learnt. */
  private async tell(history: History): Promise<string | undefined> {
    // An engine that has claimed a result takes the game for over.
    const added = this.board && !this.afterthought && continues(history, this.board);
    const told = added ? history : fromBeforeDoubleStep(history);
    this.force();
    if (!added) await this.startGame(told);
    this.board = this.afterthought = this.process.onLine = undefined;
    const moves = spellMoves(this.features, told, added ? told.moves.length - added.length : 0);
    this.send(moves.map((move) => this.moveLine(move)));
    return this.synchronise(moves);
  }

  private isNextTurn(history: History): boolean {
    return this.board !== undefined && continues(history, this.board)?.length === 1;
  }

  private force(): void {
    if (this.mode === 'pondering') this.process.send('easy');
    if (this.mode === 'thinking' || this.mode === 'force') return;
    this.process.send('force');
    this.mode = 'force';
  }

  private async startGame(history: History): Promise<void> {
    const lines = newGameLines(this.features, history);
    if (this.mode === 'thinking' || (this.hasPlayed && this.features.reuse === '0'))
      await this.restart();
    this.limits.forget();
    this.process.advice = positionAdvice(history.positions[0]) ?? this.process.advice;
    this.send([...lines, 'easy', 'post']);
  }

  private async restart(): Promise<void> {
    // An engine that has failed stays so.
    this.process.assertAlive();
    await this.process.close('quit');
    if (this.isClosed) throw new EngineError('usage', 'the engine has been closed');
    const process = (this.process = new EngineProcess(this.program, this.processOptions));
    await process.handshake(() => greet(process));
    [this.mode, this.hasPlayed, this.hasBeenTold] = ['force', false, false];
    this.send([...this.optionLines.values()]);
  }

  /** Waits until it has read all that was sent. Returns its refusal of a position or of `moves`. */
  private async synchronise(moves: readonly string[] = []): Promise<string | undefined> {
    let refusal: string | undefined;
    const { ping, pong } = this.nextPing() ?? {};
    const hear = (line: string): true | undefined => {
      if (isRefusal(line, moves)) refusal ??= line;
      return line === pong || undefined;
    };
    await (ping
      ? this.process.ask(ping, hear)
      : Promise.race([this.process.listen(hear), setTimeout(SETTLE_MS)]));
    return refusal;
  }
}
