import { Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type CommandId, type CommandInfo } from './contract/commands';

export interface MenuActions {
  run(command: CommandId): void;
  openRecent(path: string): void;
  showAbout(): void;
}

type Entry = CommandId | '-' | MenuItemConstructorOptions;

export function installMenu(actions: MenuActions, recent: readonly string[]): void {
  const item = (entry: Entry): MenuItemConstructorOptions => {
    if (entry === '-') return { type: 'separator' };
    if (typeof entry !== 'string') return entry;
    const { label, key }: CommandInfo = COMMANDS[entry];
    // Were the menu to take the keys, nobody could type an F or a space in a comment.
    return {
      id: entry,
      label,
      accelerator: key,
      registerAccelerator: false,
      click: () => actions.run(entry),
    };
  };
  const menu = (label: string, ...entries: Entry[]): MenuItemConstructorOptions => ({
    label,
    submenu: entries.map(item),
  });
  const recentMenu = {
    ...menu(
      'Open Recent',
      ...recent.map((path) => ({
        label: path.replaceAll('&', '&&'),
        click: () => actions.openRecent(path),
      })),
    ),
    enabled: recent.length > 0,
  };
  const isMac = process.platform === 'darwin';
  const quit: Entry[] = isMac ? [] : ['-', { role: 'quit' }];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? [{ role: 'appMenu' as const }] : []),
      menu(
        '&File',
        'newTab',
        'newGame',
        'newMatch',
        'setUp',
        'open',
        recentMenu,
        '-',
        'save',
        'saveAs',
        'addGame',
        'exportPicture',
        '-',
        'settings',
        'closeTab',
        ...quit,
      ),
      menu(
        '&Edit',
        'undo',
        'redo',
        '-',
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        '-',
        'copyPosition',
        'copyGame',
        'copyPicture',
      ),
      menu(
        '&Game',
        'back',
        'forward',
        'previousVariation',
        'nextVariation',
        'toStart',
        'toEnd',
        '-',
        'typeMove',
        'promote',
        'makeMainLine',
        'deleteMove',
        'playFromHere',
        '-',
        'previousGame',
        'nextGame',
      ),
      menu(
        '&Analysis',
        'toggleAnalysis',
        'playBest',
        'toggleArrows',
        '-',
        'review',
        'comparePosition',
        'compareGame',
        'runSuite',
        '-',
        'engines',
      ),
      menu(
        '&View',
        'flip',
        'toggleSidebar',
        '-',
        'nextTab',
        'previousTab',
        '-',
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
      ),
      menu('&Help', 'keys', { label: 'About Kibitzer', click: () => actions.showAbout() }),
    ]),
  );
}
