import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The folder for settings and recovery files. The app and the command line share it. */
export function homeFolder(): string {
  const { KIBITZER_HOME, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (KIBITZER_HOME) return resolve(KIBITZER_HOME);
  switch (process.platform) {
    case 'win32':
      return join(APPDATA ?? join(homedir(), 'AppData', 'Roaming'), 'Kibitzer');
    case 'darwin':
      return join(homedir(), 'Library', 'Application Support', 'Kibitzer');
    default:
      return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'kibitzer');
  }
}
