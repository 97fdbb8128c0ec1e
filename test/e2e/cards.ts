import { replayLegalPart } from '../../src-engine/games/replay';
import { expect } from './app';

export async function depthOf(card) {
  return Number(/depth (\d+)/.exec(await card.innerText())?.[1] ?? 0);
}

export async function expectDepth(card, depth) {
  await expect.poll(() => depthOf(card), { timeout: 60_000 }).toBeGreaterThanOrEqual(depth);
}

/** The lines on a card, as a person reads them. */
export function linesOf(card) {
  return card
    .getByRole('listitem')
    .evaluateAll((rows) =>
      rows
        .map((row) =>
          [...row.querySelectorAll('button')].map((button) =>
            button.textContent.trim().replace(/^\d+\.+/, ''),
          ),
        )
        .filter((line) => line.length > 0),
    );
}

export async function expectLegalLines(card, game, position) {
  await expect.poll(async () => (await linesOf(card)).length).toBeGreaterThan(0);
  for (const line of await linesOf(card))
    expect(replayLegalPart(game, position, line).error).toBeUndefined();
}
