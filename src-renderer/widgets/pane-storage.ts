import type { PaneGroupStorage } from 'paneforge';
import { untrack } from 'svelte';
import { environment } from '../state/environment.svelte';

/** Keeps pane sizes with the other preferences. */
export const paneStorage: PaneGroupStorage = {
  getItem: (name) => untrack(() => environment.preferences.panes[name] ?? null),
  setItem(name, value) {
    const { panes } = untrack(() => environment.preferences);
    if (panes[name] !== value) environment.prefer({ panes: { ...panes, [name]: value } });
  },
};
