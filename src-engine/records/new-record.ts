import type { Game, Position } from '../games/game';
import { formatFor } from './formats';
import { rootNode, type GameRecord } from './record';
import { makeDate, type Tags } from './tags';

function setupTags(game: Game, start: Position): Tags {
  const text = game.makePosition(start);
  const isUsualStart = !game.drawStart && text === game.makePosition(game.start());
  return formatFor(game).setupTags(game, isUsualStart ? undefined : text);
}

/** A game with no moves, tagged so that it reads back as the same game from the same start. */
export function newRecord(game: Game, start: Position = game.start(), date?: Date): GameRecord {
  const tags: Tags = [
    ['Event', '?'],
    ['Site', '?'],
    ['Date', date ? makeDate(date) : '????.??.??'],
    ['Round', '?'],
    [game.sides[0], '?'],
    [game.sides[1], '?'],
    ['Result', '*'],
    ...setupTags(game, start),
  ];
  return { game, tags, root: rootNode(start) };
}

/** A game that begins today, from a start drawn at random if its rules say so. */
export function freshRecord(game: Game, start?: Position): GameRecord {
  return newRecord(game, start ?? game.drawStart?.(Math.random()), new Date());
}
