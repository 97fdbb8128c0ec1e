// The few places where Electron 25 and the current one differ.
import * as electron from 'electron';

/** For the preload. The path is empty for a file that a script made up. */
export function pathOfFile(file: File): string {
  const webUtils = electron.webUtils as typeof electron.webUtils | undefined;
  if (webUtils) return webUtils.getPathForFile(file);
  // The getter itself refuses anything but a real file, whatever fields a look-alike has.
  return String(Reflect.get(File.prototype, 'path', file));
}

/** The clipboard answers at once on 25, and with a promise later. */
export async function writeClipboard(text: string): Promise<void> {
  await Promise.resolve(electron.clipboard.writeText(text));
}

/** In a checkout the launcher gives this warning, but a packed app has none. */
export function runtimeWarning(): string | undefined {
  const { electron: version } = process.versions;
  return electron.app.isPackaged && version.startsWith('25.')
    ? `This is a build for testing. It runs on Electron ${version}, an old third-party build without current security fixes.`
    : undefined;
}
