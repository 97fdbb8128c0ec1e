import { describe, expect, it } from 'vitest';
import { Attempt } from '../../src-engine/library';
import { Round } from '../../src-engine/practice/round';
import { describeDue } from '../../src-engine/practice/schedule';
import { gameOf, randomGame } from '../support/games';
import { answersOf, cardsFrom, DAY, freshPractice, recordsOf, recordWith } from './support';

async function withLine(text = '1. e4 e5 2. Nf3 Nc6 3. Bb5 *') {
  const fresh = await freshPractice();
  await fresh.practice.setRepertoire('A', 0, recordsOf(text));
  const ids = (await fresh.practice.nextCards('A')).map(({ id }) => id);
  const daysAfter = async (id, recall) => {
    const { due } = await fresh.practice.answer('A', id, recall);
    return Math.round((due - fresh.time.now) / DAY);
  };
  return { ...fresh, ids, daysAfter, summary: async () => (await fresh.practice.decks())[0] };
}

describe('the schedule', () => {
  it('brings each card back on its day, the missed one first', async () => {
    const { practice, time, ids, daysAfter, summary } = await withLine();
    expect(await summary()).toMatchObject({ cards: 3, unseen: 3, due: 0 });
    const days = [];
    for (const [at, recall] of ['right', 'hinted', 'wrong'].entries())
      days.push(await daysAfter(ids[at], recall));
    expect(days).toEqual([3, 2, 1]);
    expect(await summary()).toMatchObject({ unseen: 0, due: 0, nextDue: time.now + DAY });
    for (const due of [['Bb5'], ['Nf3', 'Bb5'], ['e4', 'Nf3', 'Bb5']]) {
      time.now += DAY;
      expect((await summary()).due).toBe(due.length);
      expect((await practice.nextCards('A')).flatMap(answersOf)).toEqual(due);
    }
  });

  it('waits longer after each right answer, and not long after a lapse', async () => {
    const { time, ids, daysAfter } = await withLine();
    let last = 0;
    for (let count = 0; count < 5; count++) {
      const days = await daysAfter(ids[0], 'right');
      expect(days).toBeGreaterThan(2 * last);
      time.now += (last = days) * DAY;
    }
    expect(await daysAfter(ids[0], 'wrong')).toBeLessThan(last / 20);
  });

  it('has a card due from midnight, whenever it was answered', async () => {
    const { time, ids, daysAfter, summary } = await withLine();
    time.now = new Date(2030, 0, 7, 22).getTime();
    await daysAfter(ids[0], 'wrong');
    time.now = new Date(2030, 0, 7, 23, 59).getTime();
    expect(describeDue((await summary()).nextDue, time.now)).toBe('tomorrow');
    time.now += 2 * 60_000;
    expect((await summary()).due).toBe(1);
  });

  it('takes answers after the clock has been set back', async () => {
    const { time, ids, daysAfter } = await withLine();
    await daysAfter(ids[0], 'right');
    time.now -= 400 * DAY;
    expect(await daysAfter(ids[0], 'right')).toBeGreaterThan(0);
  });

  it('gives 20 new cards at a time, and with no others those due soonest', async () => {
    const { practice } = await freshPractice();
    const chess = gameOf('chess');
    const moves = [...randomGame(chess, 3, 60)].flatMap(({ move }) => move ?? []);
    await practice.setRepertoire('A', 0, [recordWith(chess, moves)]);
    const all = await practice.nextCards('A', { newCards: Infinity });
    expect(all.length).toBeGreaterThan(20);
    expect(await practice.nextCards('A')).toHaveLength(20);
    for (const card of all)
      await practice.answer('A', card.id, card === all[9] ? 'wrong' : 'right');
    expect(await practice.nextCards('A', { newCards: 1 })).toMatchObject([{ id: all[9].id }]);
  });
});

it('a round repeats a missed card, and counts only its first answer', () => {
  const round = new Round(['a', 'b']);
  const asked = ['wrong', 'right', 'wrong', 'right'].map((recall) => {
    const step = [round.current, round.note(recall)];
    round.next(recall === 'wrong');
    return step.join();
  });
  expect(asked).toEqual(['a,true', 'b,true', 'a,false', 'a,false']);
  expect([round.current, round.results]).toEqual([undefined, ['wrong', 'right']]);
});

it('a round goes on from its state, without the cards that have left their decks', () => {
  const round = new Round(['a', 'b', 'c', 'd']);
  round.note('wrong');
  round.next(true);
  round.note('hinted');
  const state = JSON.parse(JSON.stringify(round.state));
  const resumed = new Round(['a', 'b', undefined, 'd'], state);
  expect(resumed.results).toEqual(['wrong', 'hinted', undefined]);
  const asked = [1, 2, 3].map(() => [resumed.current, resumed.next(false)][0]);
  expect(asked).toEqual(['d', 'a', undefined]);
});

describe('an attempt', () => {
  it('counts a hint, a wrong move and a look at the answer', async () => {
    const [card] = await cardsFrom(recordsOf('1. Nf3 *'), 0);
    const [hinted, missed, shown] = [1, 2, 3].map(() => new Attempt(card));
    expect([hinted.hint(), hinted.play('g1f3'), hinted.recall]).toEqual([
      ['g1'],
      'right',
      'hinted',
    ]);
    expect([missed.play('e2e4'), missed.play('g1f3'), missed.recall]).toEqual([
      'wrong',
      'right',
      'wrong',
    ]);
    expect([shown.reveal(), shown.isOver, shown.recall]).toEqual(['g1f3', true, 'wrong']);
    expect(() => new Attempt(card).play('e2e5')).toThrow('not a legal move');
  });

  it.each([
    ['reversi', ['f5', 'd6'], 'd6'],
    ['kalah', ['1', '2'], 'N2'],
  ])('%s: a hint is two places, since one would be the answer', async (id, moves, cell) => {
    const [card] = await cardsFrom([recordWith(gameOf(id), moves)], 1);
    const hint = new Attempt(card).hint();
    expect(new Set(hint).size).toBe(2);
    expect(hint).toContain(cell);
  });

  it.each(['1', '3', '4', '5', '6'])('gives no hint at pit %s once it is refused', async (pit) => {
    const [card] = await cardsFrom([recordWith(gameOf('kalah'), ['1', '2'])], 1);
    const attempt = new Attempt(card);
    expect(attempt.play(pit)).toBe('wrong');
    expect(attempt.hint()).toHaveLength(2);
    expect(attempt.hint()).not.toContain(`N${pit}`);
  });
});
