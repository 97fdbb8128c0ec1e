import { join } from 'node:path';
import { z } from 'zod';
import { homeFolder } from '../../src-engine/storage/home';
import { JsonStore } from '../../src-engine/storage/json-store';
import { ENCODINGS } from '../../src-engine/storage/types';
import type { Handlers, RecoveredTab } from '../contract/api';
import { journalledTabSchema } from '../contract/journal';
import type { FileService } from './service';

const journalSchema = z.object({
  tabs: z.array(
    journalledTabSchema.extend({
      file: z
        .object({ path: z.string(), stamp: z.string(), encoding: z.enum(ENCODINGS).optional() })
        .optional(),
    }),
  ),
});

/** The open tabs and their unsaved games, kept apart from the user's files until a clean exit. */
export class Journal {
  private readonly store = new JsonStore(join(homeFolder(), 'recovery.json'), {
    version: 1,
    schema: journalSchema,
    empty: { tabs: [] },
  });
  /** Until the window has shown what was recovered, the journal is the only copy. */
  private isCurrent = false;

  constructor(private readonly files: FileService) {}

  readonly handlers: Handlers<'writeJournal'> = {
    writeJournal: (tabs) => {
      this.store.set({
        tabs: tabs.map((tab) => ({
          ...tab,
          file: tab.file === undefined ? undefined : this.files.identityOf(tab.file),
        })),
      });
      this.isCurrent = true;
    },
  };

  get warning(): string | undefined {
    return this.store.warning;
  }

  /** Edits go back into their file only if that is as it was; otherwise they come back without it. */
  async recover(): Promise<RecoveredTab[]> {
    this.isCurrent = false;
    const recovered: RecoveredTab[] = [];
    for (const { file, ...tab } of this.store.value.tabs) {
      const hasEdits = tab.games.length > 0;
      const opened =
        file &&
        (await this.files.restore(file.path, hasEdits ? file.stamp : undefined, file.encoding));
      if (opened || hasEdits)
        recovered.push({ ...tab, file: opened, lostPath: opened ? undefined : file?.path });
    }
    return recovered;
  }

  /** For a clean exit, when the user has saved or discarded everything. */
  clear(): void {
    if (this.isCurrent && this.store.value.tabs.length > 0) this.store.set({ tabs: [] });
  }
}
