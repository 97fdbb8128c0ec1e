import { dialog, type BrowserWindow } from 'electron';
import { basename, join } from 'node:path';
import { writeAtomically } from '../../src-engine/storage/atomic-write';
import { causeOf } from '../../src-engine/storage/file-errors';
import { readText } from '../../src-engine/storage/read-text';
import type { Handlers } from '../contract/api';
import { fileNameOf } from './file-name';
import type { RecentFiles } from './recent';

/** Files that are read or written once, in a place that the user picks, and never stay open. */
export function plainFileHandlers(
  window: BrowserWindow,
  recent: RecentFiles,
): Handlers<'chooseSuite' | 'exportCsv'> {
  return {
    async chooseSuite() {
      const {
        filePaths: [path],
      } = await dialog.showOpenDialog(window, {
        defaultPath: recent.folder,
        properties: ['openFile'],
        filters: [
          { name: 'Test suites', extensions: ['epd', 'EPD', 'obf', 'OBF', 'pos', 'POS'] },
          { name: 'All files', extensions: ['*'] },
        ],
      });
      return path ? { name: basename(path), text: await readText(path) } : undefined;
    },
    async exportCsv({ suggestedName, text }) {
      const { filePath } = await dialog.showSaveDialog(window, {
        defaultPath: join(recent.folder, fileNameOf(suggestedName, 'csv')),
        filters: [{ name: 'CSV', extensions: ['csv'] }],
        properties: ['showOverwriteConfirmation', 'createDirectory'],
      });
      if (!filePath) return undefined;
      await writeAtomically(filePath, [Buffer.from(text)]).catch((error: unknown) => {
        throw new Error(`cannot write ${filePath}: ${causeOf(error)}`);
      });
      return basename(filePath);
    },
  };
}
