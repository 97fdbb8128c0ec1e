import { hasReview } from '../../src-engine/analysis/review';
import type { GameTab } from '../state/game-tab.svelte';
import type { Tool } from '../state/tool';
import { reviewerOf } from './reviewer.svelte';
import ReviewPanel from './ReviewPanel.svelte';

/** A game that has a review already is only shown, since a new one would replace it. */
function review(tab: GameTab): void {
  const open = tab.shown;
  if (!open || open.referee || open.record.root.children.length === 0) return;
  if (!hasReview(open.record)) reviewerOf(tab).start(open);
}

export const reviewTool: Tool = { name: 'Review', panel: ReviewPanel, commands: { review } };
