// Which of a segment's slots pass a filter. Each distinct text is tested once.
import { testOf } from '../../collections/filters';
import { quote } from '../../common/result';
import { GAME_RESULTS, type GameFilter } from '../queries';
import type { TextColumnName } from '../storage/parts';
import type { Segment } from '../storage/segment';
import { dateOf, datesOf, folded, foldedTexts, meanRating, ratingsOf, resultsOf } from './values';

type Test = (slot: number) => boolean;

const ALWAYS: Test = () => true;

const DATE = /^\d{4}(?:[./-](?:0?[1-9]|1[0-2]|\?\?)(?:[./-](?:0?[1-9]|[12]\d|3[01]|\?\?))?)?$/;
const CODES = /^[A-Z]\d\d?(?: ?[-–] ?[A-Z]\d\d)?$/i;

/** It takes text without capitals or accents. Absent if all texts pass. */
function matcherOf(wanted = ''): ((text: string) => boolean) | undefined {
  const plain = folded(wanted.trim());
  const whole = /^"(.+)"$/s.exec(plain)?.[1];
  if (whole) return (text) => text === whole;
  const words = plain.split(/[\s,]+/).filter(Boolean);
  return words.length > 0 ? (text) => words.every((word) => text.includes(word)) : undefined;
}

function columnTest(
  segment: Segment,
  name: TextColumnName,
  passes: (text: string) => boolean,
  texts = segment.column(name).texts,
): Test {
  const { keys } = segment.column(name);
  const byKey = texts.map(passes);
  return byKey.includes(false) ? (slot) => byKey[keys[slot]] : ALWAYS;
}

function wordsTest(segment: Segment, name: TextColumnName, wanted?: string): Test {
  const matches = matcherOf(wanted);
  return matches ? columnTest(segment, name, matches, foldedTexts(segment, name)) : ALWAYS;
}

function playersTest(segment: Segment, { player, opponent, side }: GameFilter): Test {
  const asSide = (own: 'first' | 'second', other: 'first' | 'second'): Test => {
    const [isPlayer, isOpponent] = [
      wordsTest(segment, own, player),
      wordsTest(segment, other, opponent),
    ];
    return (slot) => isPlayer(slot) && isOpponent(slot);
  };
  if (side !== undefined) return side === 0 ? asSide('first', 'second') : asSide('second', 'first');
  const [asFirst, asSecond] = [asSide('first', 'second'), asSide('second', 'first')];
  return (slot) => asFirst(slot) || asSecond(slot);
}

function openingTest(segment: Segment, wanted: string): Test {
  if (!CODES.test(wanted)) {
    const [byTag, byName] = [
      wordsTest(segment, 'opening', wanted),
      wordsTest(segment, 'openingName', wanted),
    ];
    return (slot) => byTag(slot) || byName(slot);
  }
  const { conditions } = testOf('opening', wanted);
  return columnTest(segment, 'opening', (text) => conditions.every((holds) => holds(text)));
}

export function parseDate(text: string, missing: number): number {
  if (DATE.test(text.trim())) return dateOf(text, missing);
  throw new Error(`${quote(text)} is not a date: it must look like 1990, 1990.05 or 1990.05.17`);
}

export class SlotFilter {
  /** Filters with equal keys pass the same games. */
  readonly key: string;
  private readonly tests: ((segment: Segment) => Test)[] = [];

  /** With the id of a `game`, only games of that kind pass. Throws if a date is invalid. */
  constructor(filter: GameFilter = {}, game?: string) {
    const { player, opponent, event, minRating, maxRating, from, to, speeds, result, opening } =
      filter;
    const { tests } = this;
    this.key = JSON.stringify([game, filter]);
    if (game) tests.push((segment) => columnTest(segment, 'game', (id) => id === game));
    if (player?.trim() || opponent?.trim()) tests.push((segment) => playersTest(segment, filter));
    if (event?.trim()) tests.push((segment) => wordsTest(segment, 'event', event));
    if (opening?.trim()) tests.push((segment) => openingTest(segment, opening.trim()));
    if (speeds?.length)
      tests.push((segment) =>
        columnTest(segment, 'speed', (speed) => speeds.some((wanted) => wanted === speed)),
      );
    if (result) {
      const wanted = GAME_RESULTS.indexOf(result);
      tests.push((segment) => {
        const results = resultsOf(segment);
        return (slot) => results[slot] === wanted;
      });
    }
    if (minRating || maxRating !== undefined) {
      const [least, most] = [minRating || 1, maxRating ?? Infinity];
      tests.push((segment) => {
        const [first, second] = [ratingsOf(segment, 0), ratingsOf(segment, 1)];
        return (slot) => {
          const rating = meanRating(first[slot], second[slot]);
          return rating >= least && rating <= most;
        };
      });
    }
    if (from?.trim() || to?.trim()) {
      const least = from?.trim() ? Math.max(1, parseDate(from, 0)) : 1;
      const most = to?.trim() ? parseDate(to, 99) : Infinity;
      tests.push((segment) => {
        const dates = datesOf(segment);
        return (slot) => dates[slot] >= least && dates[slot] <= most;
      });
    }
  }

  /** A flag for each slot. An empty one never passes. */
  flags(segment: Segment): Uint8Array {
    const { ids } = segment;
    const flags = new Uint8Array(ids.length);
    for (let slot = 0; slot < ids.length; slot++) flags[slot] = ids[slot] === 0 ? 0 : 1;
    for (const make of this.tests) {
      const passes = make(segment);
      if (passes === ALWAYS) continue;
      for (let slot = 0; slot < flags.length; slot++)
        if (flags[slot] && !passes(slot)) flags[slot] = 0;
    }
    return flags;
  }

  /** The same, kept for the next position that is explored. */
  keptFlags(segment: Segment): Uint8Array {
    const name = this.tests.length > 0 ? 'filter' : 'no filter';
    return segment.keep(name, `${segment.row.games} ${this.key}`, () => this.flags(segment));
  }
}
