import { homedir } from 'node:os';
import { dirname } from 'node:path';
import type { RecentFile } from '../contract/api';
import type { SettingsStore } from '../settings';

const KEPT = 10;

export class RecentFiles {
  private readonly ids = new Map<string, number>();

  constructor(
    private readonly settings: SettingsStore,
    private readonly onChange: () => void,
  ) {}

  get paths(): readonly string[] {
    return this.settings.value.recent;
  }

  /** For the window, which names a file only by its id. */
  get listed(): RecentFile[] {
    return this.paths.map((path) => {
      const id = this.ids.get(path) ?? this.ids.size;
      this.ids.set(path, id);
      return { id, path };
    });
  }

  /** Where a file dialog should start. */
  get folder(): string {
    return this.paths.length > 0 ? dirname(this.paths[0]) : homedir();
  }

  add(path: string): void {
    const recent = [path, ...this.paths.filter((other) => other !== path)].slice(0, KEPT);
    try {
      this.settings.set({ ...this.settings.value, recent });
    } catch {
      // Errors are ignored, since the file itself was opened or saved successfully.
    }
    this.onChange();
  }
}
