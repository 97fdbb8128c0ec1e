import type { OpenFile } from '../../src-main/contract/api';
import type { ListedBook } from '../../src-main/contract/books';
import { art } from '../board/art.svelte';
import { listenToZoomKeys } from '../board/zoom';
import { startTables } from '../endgames/actions';
import { showBook } from '../explorer/explorer-part.svelte';
import { MatchTab } from '../match/match-tab.svelte';
import { resumePlay } from '../play/play-part.svelte';
import { PracticeTab } from '../practice/practice-tab.svelte';
import { enginesOf } from '../engines/tab-engines.svelte';
import { ReportTab } from '../report/report-tab.svelte';
import { ask, on } from '../state/bridge';
import { quit } from '../state/closing';
import { handleCommands, run } from '../state/commands';
import { environment } from '../state/environment.svelte';
import { notices } from '../state/notices.svelte';
import { keepSession, restoreSession } from '../state/session.svelte';
import { workspace } from '../state/workspace.svelte';
import { perform } from './actions';
import { listenToPage } from './page-events';

/** Connects the window's state to the main process and opens the first tabs. */
export async function start(): Promise<void> {
  const show = (file: OpenFile): Promise<unknown> => workspace.showFile(file).catch(notices.report);
  // Files from the command line arrive before the tabs that were left open.
  let early: OpenFile[] | undefined = [];
  on('fileOpened', (file) => void (early?.push(file) ?? show(file)));
  on('collectionChanged', (news) => workspace.hear(news));
  on('problem', notices.report);
  on('recentChanged', (recent) => (environment.recent = recent));
  on('booksChanged', (books) => (environment.books = books));
  let earlyBook: ListedBook | undefined;
  on('bookOpened', (book) => (early ? void (earlyBook = book) : showBook(book)));
  on('enginesChanged', (engines) => {
    environment.engines = engines;
    for (const tab of workspace.gameTabs) enginesOf(tab).refresh();
  });

  const startup = await ask('start');
  environment.load(startup);
  const pieces = art.load(startup.preferences.pieceSet);
  startup.warnings.forEach(notices.report);
  await restoreSession(workspace, startup.session, {
    otherTab: (stored) => {
      if (stored.kind === 'practice') return new PracticeTab(stored.round);
      return stored.kind === 'report' ? new ReportTab(stored) : new MatchTab(stored.listing, true);
    },
    parts: resumePlay,
  });
  const files = early;
  early = undefined;
  await Promise.all([pieces, ...files.map(show)]);
  if (earlyBook) showBook(earlyBook);
  keepSession(workspace);
  startTables();

  handleCommands(perform);
  on('command', run);
  on('closeRequested', () => void quit(workspace).catch(notices.report));
  listenToPage();
  listenToZoomKeys();
}
