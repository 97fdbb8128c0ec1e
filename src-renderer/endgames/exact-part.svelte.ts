// What the tables say about the board in front. Nothing is asked during a game or an exercise.
import { untrack } from 'svelte';
import type { Position } from '../../src-engine/games/game';
import { lineAt, type ExactAnswer, type GameLine } from '../../src-engine/play/exact-lines';
import type { GameTab } from '../state/game-tab.svelte';
import { Latest } from '../state/latest.svelte';
import type { OpenGame } from '../state/open-game.svelte';
import { lookUpEnding, tables } from './tables.svelte';

interface Question {
  readonly position: Position;
  readonly line: GameLine;
}

export interface ShownResults {
  /** The position that the answer is for. For a moment it may lag behind the board. */
  readonly position: Position;
  readonly answer?: ExactAnswer;
  readonly error?: string;
}

const latest = new Latest(({ line }: Question) => lookUpEnding(line));

export function mayTell(tab: GameTab, open: OpenGame): boolean {
  return !open.referee && open !== tab.overlay;
}

/** The latest results. They stay until the next come, so that stepping does not make rows jump. */
export function latestResults(tab: GameTab, open: OpenGame): ShownResults | undefined {
  if (!mayTell(tab, open) || !tables.mayHave(open.game, open.node.position)) return undefined;
  const { question, answer, error } = latest.answered ?? {};
  if (question?.line.game !== open.game.id) return undefined;
  const { position } = question;
  const isNear = [open.node, open.parent, ...open.node.children].some(
    (node) => node?.position === position,
  );
  return isNear ? { position, answer, error } : undefined;
}

/** Only for the very position on the board. */
export function exactAnswer(tab: GameTab, open: OpenGame): ExactAnswer | undefined {
  const results = latestResults(tab, open);
  return results?.position === open.node.position ? results.answer : undefined;
}

/** Keeps the results on the board's position. Call it in a component's set-up. */
export function followEnding(tabOf: () => GameTab): void {
  const open = $derived(tabOf().shown);
  const position = $derived(open && mayTell(tabOf(), open) ? open.node.position : undefined);
  const damagedCount = $derived(tables.damagedCount);

  $effect(() => {
    const [board, now] = [open, position];
    void [tables.stamp, damagedCount];
    if (!board || !now || !tables.mayHave(board.game, now)) return;
    untrack(() => void latest.ask({ position: now, line: lineAt(board.record, board.path) }));
  });
}
