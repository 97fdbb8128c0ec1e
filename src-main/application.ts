import { app, dialog, nativeTheme, type BrowserWindow } from 'electron';
import { version } from '../package.json';
import { thisMachine } from '../src-engine/engines/machine';
import { runtimeWarning, writeClipboard } from './compatibility';
import { EVENT_CHANNEL, type Emit, type Handlers, type Startup } from './contract/api';
import { Catalogue } from './engines/catalogue';
import { prepareFirstHost } from './engines/launch';
import { EngineSlots } from './engines/slots';
import { Journal } from './files/journal';
import { plainFileHandlers } from './files/plain-files';
import { RecentFiles } from './files/recent';
import { FileService } from './files/service';
import { serveRequests } from './ipc';
import { MatchService } from './matches/service';
import { installMenu } from './menu';
import { openSettings } from './settings';
import { createWindow } from './window';

/** Other work waits this long after the page has loaded, to let it draw first. */
const FIRST_PAINT_MS = 300;

/** The window, and everything that the main process keeps for it. */
export class Application {
  private readonly settings = openSettings();
  private readonly window: BrowserWindow;
  private readonly recent = new RecentFiles(this.settings, () => this.showRecent());
  private readonly files: FileService;
  private readonly journal: Journal;
  private readonly catalogue: Catalogue;
  private readonly slots: EngineSlots;
  private readonly matches: MatchService;
  /** Files to open once the page is listening. */
  private waiting: string[] | undefined = [];
  private hasUnsaved = false;
  private hasCrashed = false;

  private readonly emit: Emit = (name, payload) => {
    if (!this.window.isDestroyed()) this.window.webContents.send(EVENT_CHANNEL, name, payload);
  };

  constructor() {
    nativeTheme.themeSource = this.settings.value.preferences.theme;
    this.window = createWindow(this.settings);
    this.files = new FileService(this.window, this.recent, this.emit);
    this.journal = new Journal(this.files);
    this.catalogue = new Catalogue(this.window, this.emit);
    this.slots = new EngineSlots((id) => this.catalogue.specOf(id), this.emit);
    this.matches = new MatchService(
      this.window,
      (id) => this.catalogue.specOf(id),
      (path) => this.open([path]),
      this.emit,
    );
    serveRequests(this.window.webContents, this.handlers(), (path) => this.open([path]));
    this.showRecent();
    this.window.webContents.once('did-finish-load', () =>
      setTimeout(prepareFirstHost, FIRST_PAINT_MS),
    );
    this.window.on('close', (event) => {
      if (!this.hasUnsaved) return this.closeJournal();
      event.preventDefault();
      this.emit('closeRequested', undefined);
    });
    this.window.webContents.on('render-process-gone', (_event, { reason }) => {
      [this.hasUnsaved, this.hasCrashed] = [false, true];
      if (reason !== 'clean-exit' && !this.window.isDestroyed()) this.window.webContents.reload();
    });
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
    await Promise.all([this.slots.closeAll(), this.matches.closeAll(), this.files.closeAll()]);
  }

  private closeJournal(): void {
    try {
      if (!this.hasCrashed) this.journal.clear();
    } catch {
      // At worst, work that was discarded is offered again.
    }
  }

  private handlers(): Handlers {
    const { settings, window } = this;
    return {
      ...this.files.handlers,
      ...plainFileHandlers(this.window, this.recent),
      ...this.journal.handlers,
      ...this.catalogue.handlers,
      ...this.slots.handlers,
      ...this.matches.handlers,
      start: () => this.start(),
      setPreferences(change) {
        const preferences = { ...settings.value.preferences, ...change };
        nativeTheme.themeSource = preferences.theme;
        settings.set({ ...settings.value, preferences });
      },
      describeWindow: ({ title, hasUnsaved }) => {
        this.hasUnsaved = hasUnsaved;
        window.setTitle(title);
        window.setDocumentEdited(hasUnsaved);
      },
      closeWindow: () => {
        this.hasUnsaved = false;
        window.close();
      },
      copyText: writeClipboard,
      editText: (action) => window.webContents[action](),
    };
  }

  private async start(): Promise<Startup> {
    // A page that starts again has lost track of what the last one opened.
    await this.release();
    const recovered = await this.journal.recover();
    this.hasCrashed = false;
    const paths = this.waiting ?? [];
    this.waiting = undefined;
    await this.files.openAll(paths);
    return {
      recovered,
      preferences: this.settings.value.preferences,
      engines: this.catalogue.current,
      samples: this.files.samples,
      recent: this.recent.paths,
      warnings: [
        this.settings.warning,
        this.catalogue.warning,
        this.journal.warning,
        runtimeWarning(),
      ].filter((warning) => warning !== undefined),
      machine: {
        platform: process.platform,
        ...thisMachine(),
      },
    };
  }

  private showRecent(): void {
    this.emit('recentChanged', this.recent.paths);
    installMenu(
      {
        run: (command) => this.emit('command', command),
        openRecent: (path) => this.open([path]),
        showAbout: () =>
          void dialog.showMessageBox(this.window, {
            message: `${app.name} ${version}`,
            detail: `Free software under the GNU GPL, version 3 or later.\nChess pieces by Colin M. L. Burnett.\nElectron ${process.versions.electron}`,
          }),
      },
      this.recent.paths,
    );
  }
}
