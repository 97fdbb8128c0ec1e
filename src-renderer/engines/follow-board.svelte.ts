import { untrack } from 'svelte';
import { environment } from '../state/environment.svelte';
import type { GameTab } from '../state/game-tab.svelte';
import { enginesOf } from './tab-engines.svelte';
import { targetOf } from './target';

/** Keeps the engines of the tab in front on its board's position. Call it in a component's set-up. */
export function followBoard(tabOf: () => GameTab): void {
  // Through these, an edit that keeps the position does not restart the engines.
  const engines = $derived(enginesOf(tabOf()));
  const open = $derived(tabOf().shown);
  const position = $derived(open?.node.position);
  const isAnalysing = $derived(engines.isOn && open !== undefined && !open.referee);
  const { lines, depthLimit, secondsLimit, machineShare } = $derived(environment.preferences);
  const focus = $derived.by(() => {
    const own = position && engines.focusAt(position);
    return own?.kind === 'why not' ? undefined : own;
  });

  $effect.pre(() => {
    const [own, family] = [engines, open?.game.family];
    if (family) untrack(() => own.suit(family));
  });

  $effect(() => {
    const own = engines;
    if (isAnalysing) return () => own.follow(undefined);
  });

  $effect(() => {
    const [own, game, asked] = [engines, open, focus];
    const settings = { lines, depthLimit, secondsLimit };
    // The engines read their share of the machine when they are given a target.
    void machineShare;
    if (!game || !position || !isAnalysing) return;
    untrack(() => own.follow(targetOf(game, settings, asked)));
  });
}
