// Games can change while a question is open or a file is being written: an engine moves, a review
// ends. So an answer covers only the changes that were there when it was asked for.
import { messageOf } from '../../src-engine/common/result';
import { ask } from './bridge';
import { dialogs, type Choice } from './dialogs.svelte';
import type { GameTab } from './game-tab.svelte';
import { sentence } from './notices.svelte';
import { saveTab, untilSaved } from './saving';
import { storeSession } from './session.svelte';
import { fullTitles } from './tab-marks';
import type { Workspace } from './workspace.svelte';

const DISCARD: Choice<'discard'> = { id: 'discard', label: 'Discard', kind: 'danger' };

async function settle(tab: GameTab): Promise<void> {
  await untilSaved(tab);
  await tab.inTurn(() => tab.collection.send());
}

/** Asks first if there are unsaved changes. */
export async function closeTab(workspace: Workspace, tab: GameTab): Promise<void> {
  for (await settle(tab); tab.isChanged; await settle(tab)) {
    const { changes } = tab.collection;
    const choice = await dialogs.ask(
      `Save the changes to ${fullTitles(workspace.tabs)[workspace.tabs.indexOf(tab)]}?`,
      'They will be lost if you do not.',
      [DISCARD, { id: 'save', label: 'Save', kind: 'primary' }],
    );
    // In a game that is being played, the next move would otherwise ask again.
    const isPlayed = tab.parts.some((part) => part.resumes);
    if (choice === 'discard' && (isPlayed || tab.collection.changes === changes)) break;
    if (!choice || (choice === 'save' && !(await saveTab(tab)))) return;
  }
  await workspace.remove(tab);
}

function askAbout(
  workspace: Workspace,
  tabs: readonly GameTab[],
): Promise<'discard' | 'keep' | 'save' | undefined> {
  const all = fullTitles(workspace.tabs);
  const titles = tabs.map((tab) => all[workspace.tabs.indexOf(tab)]);
  const isPlaying = workspace.gameTabs.some((tab) => tab.parts.some((part) => part.resumes));
  const isOne = tabs.length === 1;
  return dialogs.ask(
    isOne ? `Save the changes to ${titles[0]}?` : `Save the changes in ${tabs.length} tabs?`,
    'Keep for Later leaves your files alone, and brings the changes back at the next start.' +
      (isPlaying ? ' A game in play comes back either way.' : ''),
    [
      DISCARD,
      { id: 'keep', label: 'Keep for Later' },
      { id: 'save', label: isOne ? 'Save' : 'Save All', kind: 'primary' },
    ],
    isOne ? [] : titles,
  );
}

/** Resolves with whether every change has had its answer. */
async function settleChanges(workspace: Workspace): Promise<boolean> {
  for (;;) {
    await Promise.all(workspace.gameTabs.map(settle));
    const tabs = workspace.unsaved;
    if (tabs.length === 0) return true;
    const asked = tabs.map(({ collection }) => collection.changes);
    const choice = await askAbout(workspace, tabs);
    if (choice === undefined || choice === 'keep') return choice === 'keep';
    for (const [at, tab] of tabs.entries()) {
      const { collection } = tab;
      if (choice === 'save') {
        if (collection.status.file?.isReadOnly !== false) workspace.front = tab;
        if (!(await saveTab(tab))) return false;
      } else if (collection.changes === asked[at])
        await (collection.status.file ? collection.call('discard') : workspace.remove(tab));
    }
  }
}

/** Resolves with whether every open tab can be restored at the next start. */
async function keepEverything(workspace: Workspace): Promise<boolean> {
  try {
    await Promise.all(workspace.gameTabs.map(settle));
    await Promise.all([ask('flushJournals'), storeSession(workspace)]);
    return true;
  } catch (error) {
    if (!workspace.gameTabs.some(({ isChanged }) => isChanged)) return true;
    const text = `${sentence(messageOf(error))} They will be lost if you quit now.`;
    const choices = [{ id: 'quit', label: 'Quit Anyway', kind: 'danger' }] as const;
    return (await dialogs.ask('Your unsaved changes could not be kept', text, choices)) === 'quit';
  }
}

const quitting = new WeakSet<Workspace>();

export async function quit(workspace: Workspace): Promise<void> {
  if (quitting.has(workspace)) return;
  quitting.add(workspace);
  try {
    const countChanges = (): string =>
      workspace.gameTabs.map(({ collection }) => collection.changes).join();
    for (const tab of workspace.gameTabs) for (const part of tab.parts) part.suspend?.();
    const { front } = workspace;
    for (let answered; answered !== countChanges();) {
      if (!(await settleChanges(workspace))) return;
      if (workspace.tabs.includes(front)) workspace.front = front;
      answered = countChanges();
      if (!(await keepEverything(workspace))) return;
    }
    await ask('closeWindow');
  } finally {
    quitting.delete(workspace);
  }
}
