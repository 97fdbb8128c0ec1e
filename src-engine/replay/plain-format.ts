import type { LineKernel } from '../engines/builtin/line-kernel';
import type { Game, Position } from '../games/game';
import type { Span } from '../records/format';
import type { Tags } from '../records/tags';

/** A game that a kernel has just replayed to its end. */
export interface Replayed {
  readonly kernel: LineKernel;
  readonly tags: Tags;
  readonly start: Position;
  readonly plies: number;
}

export type KernelSource = (game: Game) => LineKernel;

/** The plain forms of one file format. */
export interface PlainFormat {
  /** A quicker way to the spans that the format's own `split` gives. */
  split?(text: string): Span[];
  /** Absent wherever the full reader might make something else of the text. */
  replay(text: string, likely?: string): Replayed | undefined;
}
