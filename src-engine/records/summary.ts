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

/** PlayStrategy's tags, and those of Italian programs. */
const OTHER_PLAYER_TAGS = [
  ['P1', 'Bianco'],
  ['P2', 'Nero'],
];

function playerIn(tags: Tags, sides: readonly [string, string], side: Side): string | undefined {
  const [first, second] = OTHER_PLAYER_TAGS[side];
  return knownTag(tags, sides[side]) ?? knownTag(tags, first) ?? knownTag(tags, second);
}

/** What a game list shows of a game. */
export function summarise(tags: Tags, sides: readonly [string, string]): Summary {
  const value = (name: string): string => knownTag(tags, name)?.slice(0, LONGEST_VALUE) ?? '';
  return {
    first: playerIn(tags, sides, 0)?.slice(0, LONGEST_VALUE) ?? '',
    second: playerIn(tags, sides, 1)?.slice(0, LONGEST_VALUE) ?? '',
    event: value('Event'),
    date: value('Date') || value('UTCDate'),
    result: value('Result'),
  };
}

export function playerOf({ game, tags }: GameRecord, side: Side): string | undefined {
  return playerIn(tags, game.sides, side);
}

export function titleOf(record: GameRecord): string {
  const [first, second] = [playerOf(record, 0), playerOf(record, 1)];
  if (first ?? second) return `${first ?? '?'} – ${second ?? '?'}`;
  return knownTag(record.tags, 'Event') ?? record.game.name;
}
