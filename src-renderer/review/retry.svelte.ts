import { messageOf } from '../../src-engine/common/result';
import { mainPath } from '../../src-engine/records/navigate';
import { examineMove } from '../../src-engine/analysis/cross-examine';
import { gradeOf } from '../../src-engine/analysis/grading';
import { requestAt } from '../../src-engine/analysis/request-at';
import type { ReviewedMove } from '../../src-engine/analysis/review';
import type { Move } from '../../src-engine/games/game';
import { viewOf } from '../../src-engine/games/registry';
import { nameMoves } from '../../src-engine/games/replay';
import { addMove } from '../../src-engine/records/edit';
import { rootNode, type GameRecord } from '../../src-engine/records/record';
import { SlotEngine } from '../engines/slot-engine';
import { environment } from '../state/environment.svelte';
import { sentence } from '../state/notices.svelte';
import { OpenGame } from '../state/open-game.svelte';

export interface Judgement {
  readonly kind: 'asking' | 'thinking' | 'wrong' | 'right' | 'shown';
  readonly text?: string;
}

/** Puts mistakes on a board of its own, one by one, so that attempts never enter the game. */
export class Retry {
  index = $state(0);
  found = $state(0);
  judgement: Judgement = $state.raw({ kind: 'asking' });
  board = $state.raw() as OpenGame;
  private readonly record: GameRecord;
  private engine?: SlotEngine;

  constructor(
    readonly source: OpenGame,
    readonly mistakes: readonly ReviewedMove[],
    private readonly engineId: string,
    private readonly timeMs: number,
    private readonly onBoard: (board: OpenGame) => void,
  ) {
    this.record = source.record;
    this.show(0);
  }

  get mistake(): ReviewedMove {
    return this.mistakes[this.index];
  }

  show(index: number, judgement: Judgement = { kind: 'asking' }): void {
    [this.index, this.judgement] = [index, judgement];
    const { parent, node } = this.mistake;
    const route = viewOf(this.record.game).route(parent.position, node.move);
    const arrows = [{ from: route[0], to: route[route.length - 1], colour: 'red' } as const];
    this.board = new OpenGame({ ...this.record, root: { ...rootNode(parent.position), arrows } });
    this.board.referee = {
      accepts: () => ['asking', 'wrong'].includes(this.judgement.kind),
      play: (move) => void this.attempt(move),
    };
    this.onBoard(this.board);
  }

  reveal(): void {
    const { best } = this.mistake;
    if (!best) return;
    this.put(best);
    this.judgement = { kind: 'shown', text: `${this.name(best)} was best.` };
  }

  close(): void {
    void this.engine?.close();
    this.engine = undefined;
  }

  private name(move: Move): string {
    return nameMoves(environment.styled(this.record.game), this.mistake.parent.position, [move]);
  }

  private put(move: Move): void {
    this.board.follow(addMove({ record: this.board.record, path: [] }, move).record);
  }

  private async attempt(move: Move): Promise<void> {
    const { board } = this;
    this.put(move);
    this.judgement = { kind: 'thinking' };
    const judgement = await this.judge(move).catch((error: unknown): Judgement => {
      this.close();
      return { kind: 'wrong', text: `That could not be judged. ${sentence(messageOf(error))}` };
    });
    if (board !== this.board) return;
    if (judgement.kind === 'wrong') return this.show(this.index, judgement);
    this.judgement = judgement;
    this.found++;
  }

  private async judge(move: Move): Promise<Judgement> {
    const { best, node, ply, before } = this.mistake;
    const name = this.name(move);
    if (move === best) return { kind: 'right', text: `${name} is the best move.` };
    if (move === node.move)
      return { kind: 'wrong', text: `${name} is what was played. Try another move.` };
    const request = requestAt(this.record, mainPath(ply), { timeMs: this.timeMs });
    const { score } = await examineMove(
      (this.engine ??= new SlotEngine(this.engineId)),
      request,
      move,
    );
    if (!score) throw new Error('the engine gave no score');
    const grade = gradeOf(this.record.game, before, score);
    if (grade)
      return {
        kind: 'wrong',
        text: `${name} is ${grade === 'Inaccuracy' ? 'an' : 'a'} ${grade.toLowerCase()}. Try another move.`,
      };
    return {
      kind: 'right',
      text: `${name} is good.${best ? ` ${this.name(best)} is the engine's choice.` : ''}`,
    };
  }
}
