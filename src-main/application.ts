import { Menu, nativeTheme, type BrowserWindow } from 'electron';
import { thisMachine } from '../src-engine/engines/machine';
import { homeFolder } from '../src-engine/storage/home';
import { BookService } from './books/service';
import { runtimeWarning, writeClipboard } from './compatibility';
import {
  EVENT_CHANNEL,
  type Emit,
  type Handlers,
  type RestoredSession,
  type Startup,
} from './contract/api';
import { listCredits } from './credits';
import { startDatabaseProcess } from './database/launch';
import { DatabaseService } from './database/service';
import { EndgameService } from './endgames/service';
import { Catalogue } from './engines/catalogue';
import { prepareFirstHost } from './engines/launch';
import { EngineSlots } from './engines/slots';
import { startFileThread } from './files/file-thread';
import { gameDialogs } from './files/game-dialogs';
import { MyGames } from './files/my-games';
import { plainFileHandlers } from './files/plain-files';
import { RecentFiles } from './files/recent';
import { FileService } from './files/service';
import { SessionStore } from './files/session-store';
import { serveRequests } from './ipc';
import { MatchService } from './matches/service';
import { installMenu } from './menu';
import { PracticeService } from './practice/service';
import { OnlineService } from './online/service';
import { ReviewService } from './reviews/service';
import { sandboxWarning } from './sandbox';
import { openSettings } from './settings';
import { createWindow } from './window';

/** Other work waits this long after the page has loaded, to let it draw first. */
const FIRST_PAINT_MS = 300;
/** A page that keeps crashing is left alone. Its journals wait for the next start. */
const MAX_RELOADS = 5;

/** The window, and everything that the main process keeps for it. */
export class Application {
  private readonly settings = openSettings();
  private readonly window: BrowserWindow;
  private readonly recent = new RecentFiles(this.settings, () => this.showRecent());
  private readonly files: FileService;
  private readonly databases: DatabaseService;
  private readonly books: BookService;
  private readonly reviews: ReviewService;
  private readonly myGames: MyGames;
  private readonly online: OnlineService;
  private readonly session: SessionStore;
  private readonly catalogue: Catalogue;
  private readonly endgames: EndgameService;
  private readonly slots: EngineSlots;
  private readonly matches: MatchService;
  private readonly practice: PracticeService;
  /** Files to open once the page is listening. */
  private waiting: string[] | undefined = [];
  /** Problems that came before the page was listening, as when recovery merges a changed file. */
  private readonly earlyProblems: string[] = [];
  /** Begun while the first page loads. */
  private restoring?: Promise<RestoredSession>;
  /** Whether the page is loaded, and so can ask about unsaved work when the window closes. */
  private isPageAlive = false;
  private isPageHung = false;
  private reloads = 0;

  private readonly emit: Emit = (name, payload) => {
    if (name === 'problem' && this.waiting) this.earlyProblems.push(String(payload));
    else if (!this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, name, payload);
  };

  constructor() {
    nativeTheme.themeSource = this.settings.value.preferences.theme;
    this.window = createWindow(this.settings);
    const home = homeFolder();
    this.files = new FileService({
      home,
      dialogs: gameDialogs(this.window),
      recent: this.recent,
      emit: this.emit,
      writeClipboard,
      openOther: (path) => this.books.openIfBook(path),
      startCollections: (folder, listener) =>
        startFileThread(folder, listener, () => this.startOver()),
      startDatabases: (folder, listener) =>
        startDatabaseProcess(folder, listener, () => this.startOver()),
    });
    this.databases = new DatabaseService(this.files, gameDialogs(this.window), this.recent);
    this.books = new BookService(this.window, this.settings, this.files, this.emit);
    this.practice = new PracticeService(this.window, home, this.files, this.recent, this.emit);
    this.reviews = new ReviewService(this.files);
    this.myGames = new MyGames(home, this.files);
    this.online = new OnlineService(
      home,
      this.files,
      gameDialogs(this.window),
      this.recent,
      this.emit,
    );
    this.session = new SessionStore(home, this.files);
    this.restoring = this.session.restore();
    this.catalogue = new Catalogue(this.window, this.emit);
    this.endgames = new EndgameService(this.window, home, this.emit);
    this.slots = new EngineSlots(
      this.window,
      (id) => this.catalogue.specOf(id),
      this.endgames.launch,
      this.emit,
    );
    this.matches = new MatchService(
      this.window,
      (id) => this.catalogue.specOf(id),
      (path) => this.open([path]),
      this.endgames.tables,
      this.emit,
      () => this.recent.folder,
    );
    serveRequests(this.window.webContents, this.handlers(), (path) => this.open([path]));
    this.showRecent();
    this.window.webContents.once('did-finish-load', () =>
      setTimeout(prepareFirstHost, FIRST_PAINT_MS),
    );
    this.window.on('close', (event) => {
      if (!this.isPageAlive || this.isPageHung) return;
      event.preventDefault();
      this.emit('closeRequested', undefined);
    });
    this.window.webContents.on('render-process-gone', (_event, { reason }) => {
      this.isPageAlive = false;
      if (reason !== 'clean-exit') this.reloadPage();
    });
    this.window.on('unresponsive', () => (this.isPageHung = true));
    this.window.on('responsive', () => (this.isPageHung = false));
  }

  open(paths: readonly string[]): void {
    if (this.waiting) this.waiting.push(...paths);
    else void this.files.openAll(paths);
  }

  raise(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
  }

  /** Ends every engine, and waits for any save that is under way. */
  async release(): Promise<void> {
    this.reviews.release();
    await Promise.all([this.myGames.idle(), this.online.cancel(), this.practice.release()]);
    await Promise.all([this.slots.closeAll(), this.matches.closeAll(), this.files.release()]);
  }

  /** After a host of collections has died. A new page brings everything back from the journals. */
  private startOver(): void {
    this.files.hosts.forgetDead();
    this.reloadPage();
  }

  private reloadPage(): void {
    this.isPageAlive = false;
    if (!this.window.isDestroyed() && ++this.reloads <= MAX_RELOADS)
      this.window.webContents.reload();
  }

  private handlers(): Handlers {
    const { settings, window } = this;
    return {
      ...this.files.handlers,
      ...this.databases.handlers,
      ...this.books.handlers,
      ...this.reviews.handlers,
      ...this.myGames.handlers,
      ...this.online.handlers,
      ...plainFileHandlers(this.window, this.recent, this.emit),
      ...this.session.handlers,
      ...this.catalogue.handlers,
      ...this.endgames.handlers,
      ...this.slots.handlers,
      ...this.matches.handlers,
      ...this.practice.handlers,
      start: () => this.start(),
      setPreferences(change) {
        const preferences = { ...settings.value.preferences, ...change };
        nativeTheme.themeSource = preferences.theme;
        if (change.zoomPercent) window.webContents.setZoomFactor(change.zoomPercent / 100);
        settings.set({ ...settings.value, preferences });
      },
      describeWindow: ({ title, hasUnsaved }) => {
        this.isPageAlive = true;
        window.setTitle(title);
        window.setDocumentEdited(hasUnsaved);
      },
      closeWindow: () => {
        this.isPageAlive = false;
        window.close();
      },
      listCredits,
      showMenu: ({ x, y }) => {
        const zoom = window.webContents.getZoomFactor();
        Menu.getApplicationMenu()?.popup({
          window,
          x: Math.round(x * zoom),
          y: Math.round(y * zoom),
        });
      },
      copyText: writeClipboard,
      editText: (action) => window.webContents[action](),
    };
  }

  private async start(): Promise<Startup> {
    // A page that starts again has lost track of what the last one opened.
    const session = await (this.restoring ?? this.release().then(() => this.session.restore()));
    this.restoring = undefined;
    const paths = this.waiting ?? [];
    this.waiting = undefined;
    await this.files.openAll(paths);
    return {
      session,
      preferences: this.settings.value.preferences,
      engines: this.catalogue.current,
      books: this.books.books,
      samples: this.files.samples,
      recent: this.recent.listed,
      warnings: [
        this.settings.warning,
        this.catalogue.warning,
        this.endgames.warning,
        runtimeWarning(),
        sandboxWarning(),
        ...this.earlyProblems.splice(0),
      ].filter((warning) => warning !== undefined),
      machine: {
        platform: process.platform,
        ...thisMachine(),
      },
    };
  }

  private showRecent(): void {
    this.emit('recentChanged', this.recent.listed);
    installMenu(
      {
        run: (command) => this.emit('command', command),
        openRecent: (path) => this.open([path]),
      },
      this.recent.paths,
    );
    // The system draws that bar in its own colours, so the window has a button for the menu.
    if (!this.window.isDestroyed()) this.window.setMenuBarVisibility(false);
  }
}
