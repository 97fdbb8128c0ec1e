// Decks and exercises in words.
import type { Game, Move, Position } from '../../src-engine/games/game';
import { findGame, viewOf } from '../../src-engine/games/registry';
import { nameMoves, showLine } from '../../src-engine/games/replay';
import type { CellId } from '../../src-engine/games/view';
import type { DeckSummary } from '../../src-engine/practice/deck';
import { describeDue } from '../../src-engine/practice/schedule';
import { countOf } from '../database/describe';
import { environment } from '../state/environment.svelte';
import type { Exercise } from './exercise.svelte';

/** A test position may allow every move but one. */
const MOST_NAMED = 5;

/** With move numbers, or where moves are numbers themselves, with what those stand for. */
const describeLine = (game: Game, start: Position, moves: readonly Move[]): string =>
  (game.moveNoun ? nameMoves : showLine)(game, start, moves);

export function describeDeck({ kind, games: ids, side, cards }: DeckSummary): string {
  const games = ids.map(findGame).flatMap((found) => (found.ok ? found.value : []));
  const names = games.map(({ name }) => name).join(', ');
  const parts =
    kind === 'puzzles'
      ? [names, countOf(cards, 'puzzle')]
      : [names, `Repertoire for ${games.at(0)?.sides[side ?? 0]}`, countOf(cards, 'position')];
  return parts.filter(Boolean).join(' · ');
}

/** Such as `3 due`, `20 new` or `Due in 3 days`. */
export function describeWork({ due, unseen, nextDue }: DeckSummary): string {
  if (due > 0) return `${due} due`;
  if (unseen > 0) return `${unseen} new`;
  return nextDue === undefined ? 'Empty' : `Due ${describeDue(nextDue, Date.now())}`;
}

export interface Feedback {
  readonly mood: 'asking' | 'right' | 'near' | 'wrong' | 'shown';
  readonly title: string;
  readonly text: string;
}

function question({ card }: Exercise): Feedback {
  const { position, puzzle } = card;
  const game = environment.styled(card.game);
  const side = game.sides[position.turn];
  const text = !puzzle
    ? `Play your prepared move for ${side}.`
    : puzzle.played
      ? `${describeLine(game, position, [puzzle.played])} was played. Find a better move for ${side}.`
      : `Find the best move for ${side}.`;
  return { mood: 'asking', title: 'Your turn', text };
}

function otherAnswers({ card, moves }: Exercise): string {
  const game = environment.styled(card.game);
  const others = new Set(card.solutions.map((solution) => solution.moves[0]));
  others.delete(moves[0]);
  const names = [...others].map((move) => game.makeMove(card.position, move));
  if (names.length === 0 || names.length > MOST_NAMED) return '';
  return ` ${card.puzzle ? 'Also good' : 'Also prepared'}: ${names.join(', ')}.`;
}

/** Where moves are numbers, a cell is called by the move that starts there. */
export function describeHint({ card: { game }, attempt: { position }, hint }: Exercise): string {
  const nameOf = (cell: CellId): string => {
    if (!game.moveNoun) return cell;
    const move = game
      .legalMoves(position)
      .find((each) => viewOf(game).route(position, each)[0] === cell);
    return move ? nameMoves(game, position, [move]).toLowerCase() : cell;
  };
  return hint.length > 0 ? `Hint: look at ${hint.map(nameOf).join(' or ')}.` : '';
}

export function feedbackOf(exercise: Exercise): Feedback {
  const { card, status, tried, moves } = exercise;
  const game = environment.styled(card.game);
  if (status === 'revealed') {
    const line = describeLine(game, card.position, moves);
    return {
      mood: 'shown',
      title: 'The answer',
      text: line && `${line}.${otherAnswers(exercise)}`,
    };
  }
  if (!tried) return question(exercise);
  const name = nameMoves(game, tried.before, [tried.move]);
  if (status === 'solved') {
    const written = exercise.mirrored && game.makeMove(card.position, exercise.mirrored);
    const text = written
      ? `${name} is ${written} in a mirror. Your lines go on from ${written}.`
      : `${describeLine(game, card.position, moves)}.${otherAnswers(exercise)}`;
    return { mood: 'right', title: card.puzzle ? 'Solved' : 'Correct', text };
  }
  if (tried.verdict === 'right')
    return { mood: 'right', title: `${name} is right`, text: 'Keep going.' };
  if (tried.verdict === 'near')
    return {
      mood: 'near',
      title: `${name} is not bad`,
      text: 'There is a better move. Try again.',
    };
  const isPlayed = tried.ply === 0 && tried.move === card.puzzle?.played;
  const fault = isPlayed ? 'what was played' : card.puzzle ? 'not the move' : 'not your move here';
  return { mood: 'wrong', title: `${name} is ${fault}`, text: 'Try something else.' };
}
