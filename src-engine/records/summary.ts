import type { Side } from '../games/game';
import type { GameRecord } from './record';
import { knownTag, type Tags } from './tags';

export interface Summary {
  /** The players in the order of the game's tags, which is that of its result. */
  readonly first: string;
  readonly second: string;
  readonly event: string;
  readonly date: string;
  readonly result: string;
}

const LONGEST_VALUE = 200;

/** What a game list shows of a game. */
export function summarise(tags: Tags): Summary {
  const value = (name: string): string => knownTag(tags, name)?.slice(0, LONGEST_VALUE) ?? '';
  return {
    first: value('White'),
    second: value('Black'),
    event: value('Event'),
    date: value('Date') || value('UTCDate'),
    result: value('Result'),
  };
}

export function playerOf({ game, tags }: GameRecord, side: Side): string | undefined {
  return knownTag(tags, game.sides[side]);
}

export function titleOf(record: GameRecord): string {
  const [first, second] = [playerOf(record, 0), playerOf(record, 1)];
  if (first ?? second) return `${first ?? '?'} – ${second ?? '?'}`;
  return knownTag(record.tags, 'Event') ?? record.game.name;
}
