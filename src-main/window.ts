import { BrowserWindow, nativeTheme, screen } from 'electron';
import { builtFile } from '../src-engine/storage/package-files';
import { PAGE_URL } from './page';
import type { SettingsStore } from './settings';

const USUAL_SIZE = { width: 1440, height: 900 };
const SMALLEST_SIZE = { minWidth: 960, minHeight: 620 };

export function createWindow(settings: SettingsStore): BrowserWindow {
  const stored = settings.value.window;
  const { width, height } = stored ?? USUAL_SIZE;
  const available = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    width: Math.min(width, available.width),
    height: Math.min(height, available.height),
    ...SMALLEST_SIZE,
    title: 'Kibitzer',
    // Elsewhere a packed app has its icon from the system.
    icon: process.platform === 'linux' ? builtFile('window-icon.png') : undefined,
    // The page's own background, so that nothing flashes while it loads.
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#161512' : '#edebe9',
    webPreferences: {
      preload: builtFile('preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (stored?.isMaximised) window.maximize();
  window.on('close', () => {
    const bounds = window.getNormalBounds();
    try {
      settings.set({
        ...settings.value,
        window: { width: bounds.width, height: bounds.height, isMaximised: window.isMaximized() },
      });
    } catch {
      // A size that cannot be stored is no reason to keep the window open.
    }
  });
  void window.loadURL(PAGE_URL);
  return window;
}
