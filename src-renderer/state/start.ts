import { defaultGame } from '../../src-engine/games/registry';
import type { OpenFile } from '../../src-main/contract/api';
import { ask, on } from './bridge';
import { run } from './commands';
import { environment } from './environment.svelte';
import { keepJournal } from './journal.svelte';
import { notices } from './notices.svelte';
import { listenToPage } from './page-events';
import { workspace } from './workspace.svelte';

/** Connects the window's state to the main process and opens the first tabs. */
export async function start(): Promise<void> {
  // Files from the command line arrive before the preferences that a tab is made from.
  let early: Map<number, OpenFile> | undefined = new Map();
  on('fileOpened', (file) => void (early?.set(file.id, file) ?? workspace.showFile(file)));
  on(
    'fileChanged',
    (file) => void (early?.set(file.id, file) ?? workspace.tabOf(file)?.updateFile(file)),
  );
  on('problem', notices.report);
  on('recentChanged', (recent) => (environment.recent = recent));
  on('enginesChanged', (engines) => {
    environment.engines = engines;
    for (const tab of workspace.tabs) tab.engines.refresh();
  });

  const startup = await ask('start');
  environment.load(startup);
  startup.warnings.forEach(notices.report);
  workspace.newTab(defaultGame);
  const heard = early;
  early = undefined;
  await keepJournal(
    startup.recovered.map((tab) => ({
      ...tab,
      file: tab.file && (heard.get(tab.file.id) ?? tab.file),
    })),
  );
  await Promise.all([...heard.values()].map((file) => workspace.showFile(file)));

  on('command', run);
  on('closeRequested', () => void workspace.closeWindow());
  listenToPage();
}
