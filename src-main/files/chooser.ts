import { app, dialog, type BrowserWindow } from 'electron';
import { dirname } from 'node:path';

/** Asks for one file, from the folder of the last. Since Electron 43, dialogs do not remember it. */
export class Chooser {
  private folder = app.getPath('home');

  constructor(
    private readonly window: BrowserWindow,
    private readonly title: string,
  ) {}

  async choose(): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      title: this.title,
      defaultPath: this.folder,
      properties: ['openFile'],
    });
    if (filePaths[0]) this.folder = dirname(filePaths[0]);
    return filePaths[0];
  }
}
