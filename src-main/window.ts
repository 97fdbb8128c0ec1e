import {
  BrowserWindow,
  nativeTheme,
  screen,
  type Point,
  type Rectangle,
  type Size,
} from 'electron';
import { builtFile } from '../src-engine/storage/package-files';
import { PAGE_URL } from './page';
import type { Settings, SettingsStore } from './settings';

const USUAL_SIZE = { width: 1440, height: 900 };
const SMALLEST_SIZE = { minWidth: 960, minHeight: 620 };

/** As it was left, but within a screen that is there now. */
function boundsOf(stored: Settings['window']): Partial<Rectangle> {
  const { width, height, x, y }: Partial<Rectangle> & Size = stored ?? USUAL_SIZE;
  const isPlaced = x !== undefined && y !== undefined;
  const { workArea: area } = isPlaced
    ? screen.getDisplayMatching({ x, y, width, height })
    : screen.getPrimaryDisplay();
  const size = { width: Math.min(width, area.width), height: Math.min(height, area.height) };
  if (!isPlaced) return size;
  return {
    ...size,
    x: Math.max(area.x, Math.min(x, area.x + area.width - size.width)),
    y: Math.max(area.y, Math.min(y, area.y + area.height - size.height)),
  };
}

/** No title bar is taller than this, so a larger offset is a deliberate move by the window manager. */
const FRAME_PIXELS = 60;

/**
 * Some window managers put the frame where the window was asked to be, and then report where the
 * content is. Unless that offset is taken off again, the window creeps at each start.
 */
function watchFrameOffset(window: BrowserWindow): () => Point {
  const asked = window.getBounds();
  let offset = { x: 0, y: 0 };
  window.webContents.once('did-finish-load', () => {
    const { x, y } = window.getBounds();
    const isFrame = [x - asked.x, y - asked.y].every((step) => step >= 0 && step < FRAME_PIXELS);
    if (isFrame) offset = { x: x - asked.x, y: y - asked.y };
  });
  return () => offset;
}

export function createWindow(settings: SettingsStore): BrowserWindow {
  const stored = settings.value.window;
  const window = new BrowserWindow({
    ...boundsOf(stored),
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
  window.webContents.on('did-navigate', () =>
    window.webContents.setZoomFactor(settings.value.preferences.zoomPercent / 100),
  );
  const frameOffset = watchFrameOffset(window);
  if (stored?.isMaximised) window.maximize();
  window.on('close', () => {
    const { x, y, ...size } = window.getNormalBounds();
    const place = { x: x - frameOffset().x, y: y - frameOffset().y };
    try {
      settings.set({
        ...settings.value,
        window: { ...size, ...place, isMaximised: window.isMaximized() },
      });
    } catch {
      // A size that cannot be stored is no reason to keep the window open.
    }
  });
  void window.loadURL(PAGE_URL);
  return window;
}
