import { app } from 'electron';
import { dirname } from 'node:path';
import type { SettingsStore } from '../settings';

const KEPT = 10;

export class RecentFiles {
  constructor(
    private readonly settings: SettingsStore,
    private readonly onChange: () => void,
  ) {}

  get paths(): readonly string[] {
    return this.settings.value.recent;
  }

  /** Where a file dialog should start. */
  get folder(): string {
    return this.paths.length > 0 ? dirname(this.paths[0]) : app.getPath('home');
  }

  add(path: string): void {
    const recent = [path, ...this.paths.filter((other) => other !== path)].slice(0, KEPT);
    try {
      this.settings.set({ ...this.settings.value, recent });
    } catch {
      // The file itself was opened or saved, and that must not look like a failure.
    }
    this.onChange();
  }
}
