import type { Game } from '../../games/game';
import { defaultGame, findGame } from '../../games/registry';
import { fail, ok, quote, type Result } from '../../games/result';
import type { Problem, ReadOptions, Reading } from '../format';
import { GAME_TOO_LONG, MAX_GAME_LENGTH, MAX_PROBLEMS } from '../limits';
import { countLineEnds } from '../lines';
import { knownTag, tagValue, withTag, type Tags } from '../tags';
import { parseSyntax, type Fault } from './syntax';
import { TreeBuilder } from './tree';

function problemsOf(text: string, faults: readonly Fault[], firstLine: number): Problem[] {
  let line = firstLine;
  let counted = 0;
  return [...faults]
    .sort((a, b) => a.offset - b.offset)
    .slice(0, MAX_PROBLEMS)
    .map(({ offset, message }) => {
      line += countLineEnds(text, counted, offset);
      counted = offset;
      return { line, message };
    });
}

function tagFault(text: string, name: string, message: string): Fault {
  return { offset: Math.max(0, text.search(new RegExp(`\\[ ?${name}\\b`, 'i'))), message };
}

function gameOf(tags: Tags, assumed: Game): Result<Game> {
  const variant = knownTag(tags, 'Variant');
  if (!variant) return ok(assumed);
  const game = findGame(variant);
  return game.ok ? game : fail(`the variant ${quote(variant)} is not supported`);
}

export function readPgn(text: string, options: ReadOptions = {}): Reading {
  const { game: assumed = defaultGame, firstLine = 1 } = options;
  const refuse = (fault: Fault): Reading => ({ problems: problemsOf(text, [fault], firstLine) });
  if (text.length > MAX_GAME_LENGTH) return refuse({ offset: 0, message: GAME_TOO_LONG });
  const written = parseSyntax(text);
  if (written.refusal) return refuse(written.refusal);

  const found = gameOf(written.tags, assumed);
  if (!found.ok) return refuse(tagFault(text, 'Variant', found.error));
  const game = found.value;
  const setup = knownTag(written.tags, 'FEN');
  const start = setup ? game.parsePosition(setup) : ok(game.start());
  if (!start.ok) return refuse(tagFault(text, 'FEN', start.error));

  const builder = new TreeBuilder(game, text);
  const root = builder.build(start.value, written.line);
  let { tags } = written;
  if ((tagValue(tags, 'Result') ?? '*') === '*')
    tags = withTag(tags, 'Result', written.result ?? '*');
  if (game !== defaultGame && !knownTag(tags, 'Variant'))
    tags = withTag(tags, 'Variant', game.name);
  const problems = problemsOf(text, [...written.faults, ...builder.faults], firstLine);
  return { record: { game, tags, root }, problems };
}
