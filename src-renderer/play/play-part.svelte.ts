import { isFlippedFor } from '../../src-engine/games/registry';
import { recordToPlay } from '../../src-engine/play/game-record';
import { bySide } from '../../src-engine/games/game';
import type { GameRecord } from '../../src-engine/records/record';
import type { StoredGameTab } from '../../src-main/contract/session';
import { environment } from '../state/environment.svelte';
import { definePart, GameTab } from '../state/game-tab.svelte';
import { OpenGame } from '../state/open-game.svelte';
import type { TabPart } from '../state/tab';
import { workspace } from '../state/workspace.svelte';
import { myGamesOf } from './my-games.svelte';
import { PlaySession, type Pairing } from './play-session.svelte';

/** The game that a tab was opened to play. */
class PlayPart implements TabPart {
  session: PlaySession | undefined = $state.raw();

  constructor(private readonly tab: GameTab) {}

  get isBusy(): boolean {
    return this.session !== undefined;
  }

  get resumes(): boolean {
    return this.session?.isOver === false;
  }

  begin(pairing: Pairing, open: OpenGame): PlaySession {
    const keep = (record: GameRecord): void => void myGamesOf(this.tab).add(record);
    return (this.session = new PlaySession(pairing, open, keep));
  }

  uses(open: OpenGame): boolean {
    return this.session?.open === open;
  }

  suspend(): void {
    this.session?.liveGame.pause();
  }

  stored(): Partial<StoredGameTab> {
    const { session } = this;
    const id = session && this.tab.games.idOf(session.open);
    if (!session || session.isOver || id === undefined) return {};
    const { side, engine, controls } = session.pairing;
    const leftMs = ([0, 1] as const)
      .map((each) => session.liveGame.clock.left(each))
      .map((ms) => (Number.isFinite(ms) ? ms : null));
    return {
      play: { id, side, engine, controls: [controls[0] ?? null, controls[1] ?? null], leftMs },
    };
  }

  close(): void {
    this.session?.close();
  }
}

const playOf = definePart((tab) => new PlayPart(tab));

export function sessionOf(tab: GameTab, open: OpenGame): PlaySession | undefined {
  const part = playOf(tab);
  return part.uses(open) ? part.session : undefined;
}

/** In a new tab, so that playing never alters a game. */
export function startPlay(pairing: Pairing): void {
  const { game, start, side, engine, controls } = pairing;
  const user = environment.preferences.userName.trim() || (engine ? 'You' : 'Player 1');
  const names = bySide(side, user, engine?.name ?? 'Player 2');
  const open = new OpenGame(recordToPlay(game, start, names, bySide(side, ...controls)));
  const tab = GameTab.ofGames([open], start !== undefined);
  const session = playOf(tab).begin(pairing, open);
  tab.flipped = isFlippedFor(game, side);
  workspace.add(tab);
  session.liveGame.resume();
}

/** A game that was left in play comes back paused. */
export async function resumePlay(tab: GameTab, stored: StoredGameTab): Promise<void> {
  myGamesOf(tab).restore(stored);
  const { play } = stored;
  const opened = play && (await tab.games.get(play.id));
  if (!play || !opened || !('open' in opened)) return;
  const { open } = opened;
  const { game, root, tags } = open.record;
  // The last move may have ended the game, and been journalled, just before a kill.
  if (tags.some(([name]) => name === 'Termination')) return;
  const controls = [play.controls[0] ?? undefined, play.controls[1] ?? undefined] as const;
  const session = playOf(tab).begin({ ...play, game, start: root.position, controls }, open);
  for (const side of [0, 1] as const)
    session.liveGame.clock.set(side, play.leftMs[side] ?? undefined);
}
