// The fast path: it replays a plainly written game in the kernel, and gives its main line without
// building a tree. Variations are checked, and comments and glyphs are skipped. Anything else,
// faults included, is left to the full reader.
//
//   const line = new FastReader(format).read({ text });
//   const plies = line ? line.plies : countPlies(format.read(text));
import { LineKernel } from '../engines/builtin/line-kernel';
import type { Game, Move, Position } from '../games/game';
import { chessDialect } from '../records/chess/dialect';
import { draughtsDialect } from '../records/draughts/dialect';
import { pdn } from '../records/draughts/pdn';
import type { ReadOptions, RecordFormat, Span } from '../records/format';
import { pgn } from '../records/pgn/format';
import { pythonReversi, transcript } from '../records/reversi/line-formats';
import type { Tags } from '../records/tags';
import { PlainPgn } from './pgn';
import type { KernelSource, PlainFormat } from './plain-format';
import { replayTranscript } from './reversi/transcript';

/**
 * What the full reader would give for the same text, in which it would find no problem.
 * `moves` and `keys` ask the kernel, so call them before the next game is read.
 */
export interface MainLine {
  readonly game: Game;
  /** As written, with the result filled in. No tag is added to name the game or the start. */
  readonly tags: Tags;
  readonly start: Position;
  /** Forced passes count, written or not. */
  readonly plies: number;
  /** Spelling them takes the readable rules, and so costs far more than reading did. */
  moves(most?: number): Move[];
  /** The position key of the start, and then one after each move. */
  keys(): BigUint64Array;
}

function kernelSource(): KernelSource {
  const kernels = new Map<Game, LineKernel>();
  return (game) => {
    let kernel = kernels.get(game);
    if (!kernel) kernels.set(game, (kernel = new LineKernel(game)));
    return kernel;
  };
}

function plainFormatOf(
  format: RecordFormat,
  assumed: Game | undefined,
  kernelFor: KernelSource,
): PlainFormat | undefined {
  if (format === pgn) return new PlainPgn(chessDialect, assumed, kernelFor);
  if (format === pdn) return new PlainPgn(draughtsDialect, assumed, kernelFor);
  if (format !== transcript && format !== pythonReversi) return undefined;
  return { replay: (text) => replayTranscript(text, kernelFor) };
}

/** Reads the games of one file. */
export class FastReader {
  private readonly plainFormat?: PlainFormat;

  /** `assumed` is the game to assume where a text names none. */
  constructor(
    private readonly format: RecordFormat,
    assumed?: Game,
    kernelFor = kernelSource(),
  ) {
    this.plainFormat = plainFormatOf(format, assumed, kernelFor);
  }

  /** Finds the same games as the format's `split`, but need not give their lengths. */
  split(text: string): Span[] {
    return this.plainFormat?.split?.(text) ?? this.format.split(text);
  }

  /** Absent if the text needs the full reader. */
  read({ text, likely }: { text: string } & Pick<ReadOptions, 'likely'>): MainLine | undefined {
    const replayed = this.plainFormat?.replay(text, likely);
    if (!replayed) return undefined;
    const { kernel, tags, start, plies } = replayed;
    const { game } = kernel;
    return {
      game,
      tags,
      start,
      plies,
      moves: kernel.moves.bind(kernel),
      keys: () => kernel.keys(),
    };
  }
}
