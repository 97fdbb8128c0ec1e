import type { Position } from '../../src-engine/games/game';
import { stepForward } from '../../src-engine/records/navigate';
import { environment } from '../state/environment.svelte';
import type { OpenGame } from '../state/open-game.svelte';

/** Plays through the line on the board, until it ends or the user goes elsewhere. */
class Autoplay {
  isOn = $state(false);
  private shown?: { readonly open: OpenGame; readonly position: Position };
  private timer?: ReturnType<typeof setTimeout>;

  /** At the end of a line it starts the game again. */
  toggle(open: OpenGame): void {
    if (this.isOn) return this.stop();
    this.show(open, open.node.children.length > 0 ? stepForward(open.record.root, open.path) : []);
  }

  /** Called with each position that comes to the board. One that it did not bring there stops it. */
  notice(open: OpenGame): void {
    if (open.node.position !== this.shown?.position || open !== this.shown.open) this.stop();
  }

  stop(): void {
    clearTimeout(this.timer);
    this.isOn = false;
  }

  private show(open: OpenGame, path: OpenGame['path']): void {
    open.goTo(path);
    this.shown = { open, position: open.node.position };
    this.isOn = open.node.children.length > 0;
    if (!this.isOn) return;
    this.timer = setTimeout(
      () => this.show(open, stepForward(open.record.root, open.path)),
      environment.preferences.autoplaySeconds * 1000,
    );
  }
}

export const autoplay = new Autoplay();
