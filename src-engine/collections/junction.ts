import type { RecordFormat } from '../records/format';

/** What may end a game that has no result, only tags, or a comment that was never closed. */
const ENDINGS = ['', '\n\n*', ' }\n\n*'];
/** What makes the start of a game plain when it has no tags of its own. */
const OPENINGS = ['', '[Event "?"]\n\n'];

export interface Junction {
  readonly ending: string;
  readonly opening: string;
}

/** The least text to put after one game and before another, so that they are read as two. */
export function junctionOf(
  format: RecordFormat,
  first: string,
  gap: string,
  second: string,
): Junction {
  for (const opening of OPENINGS) {
    for (const ending of ENDINGS) {
      const text = first + ending + gap + opening + second;
      const spans = format.split(text);
      const start = text.length - second.length - opening.length;
      if (spans.length === 2 && spans[1].start === start && spans[1].end === text.length)
        return { ending, opening };
    }
  }
  // A piece of a game that is past the length limit is not a game by itself, and is left as it is.
  return { ending: '', opening: '' };
}
