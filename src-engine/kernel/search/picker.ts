import { Settings } from './control';
import { Frame } from './frame';
import { History } from './history';
import { Move, MoveList, NO_MOVE } from './move-list';
import { Position, QUIET_STAGE } from './position';

enum Step {
  TableMove,
  Noisy,
  Killer,
  OlderKiller,
  GenerateQuiet,
  Quiet,
  Losing,
  GenerateUnordered,
  Unordered,
}

export function generateAll<P extends Position>(position: P, list: MoveList): void {
  list.length = 0;
  for (let stage = 0; stage < position.noisyStages(); stage++) position.generate(stage, list);
  position.generate(QUIET_STAGE, list);
}

/** Hands out moves best first, and generates each stage only once it is reached. */
export class Picker {
  @inline static begin(frame: Frame, tableMove: Move): void {
    frame.step = Settings.ordersMoves ? Step.TableMove : Step.GenerateUnordered;
    frame.tableMove = tableMove;
    frame.noisyStage = frame.cursor = frame.losingCount = frame.failedCount = 0;
    frame.skipsQuiets = false;
    frame.moves.length = 0;
  }

  /** Makes `nextNoisy` first hand out the quiet moves that invite an exchange. */
  @inline static addOffers<P extends Position>(position: P, frame: Frame): void {
    const list = frame.moves;
    position.addOffers(list);
    for (let index = 0; index < list.length; index++) list.setOrder(index, 0);
  }

  /** Noisy moves that lose no material. Past the horizon, these are all that is tried. */
  static nextNoisy<P extends Position>(position: P, frame: Frame): Move {
    const list = frame.moves;
    while (true) {
      while (frame.cursor < list.length) {
        const move = list.takeBest(frame.cursor++);
        if (move == frame.tableMove) continue;
        if (position.exchangeGains(move, 0)) return move;
        // Losing moves wait at the front of the list, in places already used.
        list.set(frame.losingCount++, move);
      }
      if (frame.noisyStage == position.noisyStages()) return NO_MOVE;
      position.generate(frame.noisyStage++, list);
      for (let index = frame.cursor; index < list.length; index++) {
        const move = list.at(index);
        list.setOrder(index, position.order(move) + (History.noisyScore<P>(position, move) >> 2));
      }
    }
  }

  static next<P extends Position>(position: P, frame: Frame): Move {
    const list = frame.moves;
    if (frame.step == Step.TableMove) {
      frame.step = Step.Noisy;
      if (frame.tableMove != NO_MOVE && position.isLegal(frame.tableMove)) return frame.tableMove;
    }
    if (frame.step == Step.Noisy) {
      const move = Picker.nextNoisy<P>(position, frame);
      if (move != NO_MOVE) return move;
      frame.step = Step.Killer;
    }
    while (frame.step <= Step.OlderKiller) {
      const killer = frame.step++ == Step.Killer ? frame.killer : frame.olderKiller;
      if (killer == NO_MOVE || killer == frame.tableMove || frame.skipsQuiets) continue;
      if (!position.isNoisy(killer) && position.isLegal(killer)) return killer;
    }
    if (frame.step == Step.GenerateQuiet) {
      if (!frame.skipsQuiets) Picker.generateQuiet<P>(position, frame);
      frame.step = Step.Quiet;
    }
    if (frame.step == Step.Quiet) {
      while (frame.cursor < list.length && !frame.skipsQuiets) {
        const move = list.takeBest(frame.cursor++);
        if (move != frame.tableMove && move != frame.killer && move != frame.olderKiller)
          return move;
      }
      frame.step = Step.Losing;
      frame.cursor = 0;
      list.length = frame.losingCount;
    }
    if (frame.step == Step.GenerateUnordered) {
      generateAll<P>(position, list);
      frame.step = Step.Unordered;
    }
    return frame.cursor < list.length ? list.at(frame.cursor++) : NO_MOVE;
  }

  private static generateQuiet<P extends Position>(position: P, frame: Frame): void {
    const list = frame.moves;
    position.generate(QUIET_STAGE, list);
    for (let index = frame.cursor; index < list.length; index++) {
      const move = list.at(index);
      list.setOrder(index, History.score<P>(position, frame, move) + position.order(move));
    }
  }
}
