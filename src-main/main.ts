// Where Electron starts: one instance of the app, which opens the files that it is given.
import { app, Menu } from 'electron';
import { join } from 'node:path';
import { z } from 'zod';
import { homeFolder } from '../src-engine/storage/home';
import { Application } from './application';
import { filesIn } from './arguments';
import { declarePage, servePage } from './page';

async function run(files: string[]): Promise<void> {
  declarePage();
  // Without this, Electron first spends time building its default menu.
  Menu.setApplicationMenu(null);
  const starting = app.whenReady().then(() => {
    servePage();
    return new Application();
  });
  const open = async (paths: readonly string[]): Promise<void> => {
    const application = await starting;
    application.open(paths);
    application.raise();
  };
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open([path]);
  });
  app.on(
    'second-instance',
    (_event, _argv, _folder, sent) => void open(z.array(z.string()).catch([]).parse(sent)),
  );
  app.on('window-all-closed', () => app.quit());

  const application = await starting;
  application.open(files);
  app.once('will-quit', (event) => {
    event.preventDefault();
    // A second quit would be ignored if it came before this one has been called off.
    void application.release().finally(() => app.exit());
  });
}

app.setName('Kibitzer');
// Chromium's caches, and the lock that keeps to one instance for each settings folder.
app.setPath('userData', join(homeFolder(), 'browser'));
const files = filesIn(process.argv, process.cwd());
if (app.requestSingleInstanceLock(files)) void run(files);
else app.quit();
