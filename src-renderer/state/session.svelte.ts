// Keeps the tabs as they are, so that they come back after a quit or a crash.
import type { RestoredSession } from '../../src-main/contract/api';
import type { Session, StoredTab } from '../../src-main/contract/session';
import { ask } from './bridge';
import { GameTab } from './game-tab.svelte';
import { notices } from './notices.svelte';
import type { Tab } from './tab';
import type { Workspace } from './workspace.svelte';

const STORE_AFTER_MS = 400;

function sessionOf({ tabs, front }: Workspace): Session {
  return { tabs: tabs.map((tab) => tab.stored()), front: tabs.indexOf(front) };
}

export function storeSession(workspace: Workspace): Promise<void> {
  return ask('storeSession', sessionOf(workspace));
}

export function keepSession(workspace: Workspace): void {
  let round = $state(0);
  let storedRound = -1;
  $effect.root(() => {
    $effect(() => {
      // After a change this effect tracks nothing until its delay is over, so stepping through a
      // game stays cheap.
      if (round === storedRound) return void setTimeout(() => round++, STORE_AFTER_MS);
      storedRound = round;
      // The games have journals of their own, which say so when they fail.
      storeSession(workspace).catch(() => undefined);
    });
  });
}

/** What only the features know how to bring back. */
export interface Restorers {
  otherTab?(stored: Exclude<StoredTab, { kind: 'games' }>): Tab;
  parts?(tab: GameTab, stored: Extract<StoredTab, { kind: 'games' }>): Promise<void>;
}

export async function restoreSession(
  workspace: Workspace,
  { tabs, front, statuses, warnings }: RestoredSession,
  restorers: Restorers = {},
): Promise<void> {
  warnings.forEach(notices.report);
  const restore = async (stored: StoredTab): Promise<Tab | undefined> => {
    if (stored.kind !== 'games') return restorers.otherTab?.(stored);
    const collection = workspace.collectionOf({
      id: stored.collection,
      status: statuses[stored.collection],
    });
    const tab = new GameTab(collection, stored);
    const showing = tab.inTurn(() => tab.catchUp()).then(() => restorers.parts?.(tab, stored));
    // A game deep in a large file comes when indexing reaches it.
    if (collection.status.file?.indexing) showing.catch(notices.report);
    else await showing.catch(notices.report);
    return tab;
  };
  const restored = await Promise.all(tabs.map((stored) => restore(stored).catch(notices.report)));
  workspace.begin(
    restored.filter((tab) => tab !== undefined),
    restored[front] ?? undefined,
  );
  if (workspace.unsaved.length > 0) notices.tell('Your unsaved work has been brought back');
}
