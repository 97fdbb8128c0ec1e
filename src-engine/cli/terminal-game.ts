import { textBoard } from '../diagram/text-board';
import { describeFailure } from '../engines/engine';
import { describeOutcome, type Side } from '../games/game';
import { viewOf } from '../games/registry';
import { clockText } from '../play/clock-text';
import { lastPosition } from '../play/game-record';
import { LiveGame, type GameStatus, type GameSettings } from '../play/live-game';
import type { EnginePlayer } from '../play/engine-player';
import { mainLine } from '../records/navigate';
import type { GameRecord } from '../records/record';
import { playerOf } from '../records/summary';
import { print } from './output';

const HELP = 'Type a move, or: moves, hint, takeback, draw, resign, pause, resume, rematch, quit.';

/** One game in a terminal: it prints what happens, and carries out what is typed. */
export class TerminalGame {
  readonly liveGame: LiveGame;
  private wake?: () => void;

  constructor(
    public record: GameRecord,
    settings: GameSettings,
    private readonly adviser: EnginePlayer,
  ) {
    this.liveGame = new LiveGame(
      { record: () => this.record, update: (next, status) => this.show(next, status) },
      settings,
    );
    print(HELP);
    this.liveGame.resume();
  }

  /** Resolves when it is for a person to act, so that piped moves are never early. */
  async attention(): Promise<void> {
    const { liveGame } = this;
    while (!liveGame.awaitsPerson && ['starting', 'playing'].includes(liveGame.status.kind))
      await new Promise<void>((resolve) => (this.wake = resolve));
  }

  async take(text: string): Promise<void> {
    const { liveGame, record } = this;
    const { game } = record;
    const position = lastPosition(record);
    if (liveGame.status.kind === 'over') return print('The game is over. Type rematch or quit.');
    if (text === 'resume') return liveGame.resume();
    if (text === 'resign')
      return liveGame.resign(liveGame.people.length > 1 ? position.turn : liveGame.people[0]);
    if (liveGame.status.kind === 'paused') return print('The game is paused. Type resume.');
    if (text === 'pause') return liveGame.pause();
    if (text === 'help') return print(HELP);
    if (text === 'moves')
      return print(
        game
          .legalMoves(position)
          .map((move) => game.makeMove(position, move))
          .join(' '),
      );
    if (text === 'takeback')
      return liveGame.takeBack() ? undefined : print('There is no move to take back.');
    if (text === 'draw') return liveGame.offerDraw() ? undefined : print('The draw is declined.');
    if (text === 'hint') {
      const hint = await this.adviser.hint(record);
      return print(`Hint: ${hint && game.makeMove(position, hint)}`);
    }
    // A pit may be typed as the board's key names it.
    const pointed = viewOf(game)
      .gestures(game, position)
      .find(({ cells }) => cells.join() === text.toUpperCase());
    const move = game.parseMove(position, pointed?.move ?? text);
    if (move.ok) liveGame.play(move.value);
    else print(`${move.error}; type moves or help`);
  }

  private show(record: GameRecord, status: GameStatus): void {
    const { game } = record;
    const before = lastPosition(this.record);
    const [known, line] = [mainLine(this.record.root).length, mainLine(record.root)];
    this.record = record;
    if (line.length > known)
      print(`${game.sides[before.turn]} plays ${game.makeMove(before, line[known].move)}`);
    if (status.kind === 'over' || this.liveGame.awaitsPerson) this.showBoard();
    if (status.kind === 'over') print(`${describeOutcome(game, status.outcome)}.`);
    else if (status.kind === 'paused')
      print(
        `Paused${status.error ? `: ${describeFailure(status.error)}` : ''}. Type resume to go on.`,
      );
    else if (this.liveGame.awaitsPerson) print(`${game.sides[this.liveGame.sideToMove]} to move.`);
    this.wake?.();
  }

  private showBoard(): void {
    const { record, liveGame } = this;
    const { game } = record;
    const position = lastPosition(record);
    const bottom = liveGame.people[0];
    const strip = (side: Side): string => {
      const left = liveGame.clock.left(side);
      const parts = [
        `${playerOf(record, side)} (${game.sides[side]})`,
        viewOf(game).tally(position, side),
        Number.isFinite(left) && clockText(left),
      ];
      return parts.filter(Boolean).join('  ');
    };
    [
      '',
      strip(bottom === 0 ? 1 : 0),
      ...textBoard(game, position, bottom === 1),
      strip(bottom),
      '',
    ].forEach(print);
  }
}
