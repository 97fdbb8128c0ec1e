import type { Game } from '../../src-engine/games/game';
import { spelled } from '../../src-engine/games/spelled';
import type { EngineCatalogue, RecentFile, Startup } from '../../src-main/contract/api';
import type { ListedBook } from '../../src-main/contract/books';
import { DEFAULT_PREFERENCES } from '../../src-main/contract/defaults';
import type { Preferences } from '../../src-main/contract/settings';
import { ask } from './bridge';
import { notices } from './notices.svelte';

/** What the main process keeps for the user, as it last reported it. */
class Environment {
  preferences: Preferences = $state.raw(DEFAULT_PREFERENCES);
  recent: readonly RecentFile[] = $state.raw([]);
  books: readonly ListedBook[] = $state.raw([]);
  samples: readonly string[] = [];
  machine: Startup['machine'] = { platform: '', cores: 1, memoryMb: 0 };
  private catalogue: EngineCatalogue = $state.raw({ saved: [], found: [], revision: 0 });
  private isSystemDark = $state(false);

  private readonly notation = $derived(this.preferences.notation);
  private readonly language = $derived(this.preferences.language);
  private readonly styledGames: Record<string, Game | undefined> = {};

  get engines(): EngineCatalogue {
    return this.catalogue;
  }

  /** A list that has been overtaken by a newer one is ignored. */
  set engines(catalogue: EngineCatalogue) {
    if (catalogue.revision >= this.catalogue.revision) this.catalogue = catalogue;
  }

  get theme(): 'light' | 'dark' {
    const { theme } = this.preferences;
    if (theme !== 'system') return theme;
    return this.isSystemDark ? 'dark' : 'light';
  }

  /** The game, with its moves spelled as the user likes to read them. */
  styled(game: Game): Game {
    const { notation, language } = this;
    // The same object each time, since the cache of spelled moves is keyed by it.
    return (this.styledGames[`${game.id} ${notation} ${language}`] ??= spelled(
      game,
      notation,
      language,
    ));
  }

  load({ preferences, engines, books, recent, samples, machine }: Startup): void {
    Object.assign(this, { preferences, engines, books, recent, samples, machine });
    // Chromium sends no event for a change that has already been read, so it is read only here.
    const dark = matchMedia('(prefers-color-scheme: dark)');
    this.isSystemDark = dark.matches;
    dark.addEventListener('change', ({ matches }) => (this.isSystemDark = matches));
  }

  prefer(change: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...change };
    ask('setPreferences', change).catch(notices.report);
  }
}

export const environment = new Environment();
