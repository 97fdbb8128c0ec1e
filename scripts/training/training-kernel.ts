import { codecOf } from '../../src-engine/engines/builtin/codecs';
import { Command, Kernel } from '../../src-engine/engines/builtin/kernel';
import { createKernelMemory } from '../../src-engine/engines/builtin/kernel-memory';
import { patternNetworkOf, type WeightsLayout } from '../../src-engine/engines/builtin/weights';
import type { Game, Position } from '../../src-engine/games/game';

// Places in the kernel's input, in words. They follow `kernel/search/features.ts`.
const BASE = 512;
const PHASE = 513;
const OURS = 520;
const THEIRS = 1792;

export interface Shape {
  readonly features: number;
  /** A pattern evaluation blends two neighbouring phases; a network has an output for each. */
  readonly phases: number;
  readonly weights: number;
  /** The width of the hidden layer, in a network. */
  readonly hidden?: number;
  /** How many of a network's features, from the first, are pieces on squares. */
  readonly pieceFeatures?: number;
}

export interface Description {
  readonly base: number;
  readonly phase: number;
  /** Views that the next position overwrites. */
  readonly ours: Int32Array;
  readonly theirs: Int32Array;
}

/** Asks the kernel itself for a position's features, so the trainer knows no game's evaluation. */
export class TrainingKernel extends Kernel {
  readonly layout: WeightsLayout;

  constructor(
    game: Game,
    readonly isPatternNetwork = false,
  ) {
    super(game, createKernelMemory(game, 1, 0, null), 0);
    const exports = this.exports as unknown as WeightsLayout & { usePatternNetwork(): void };
    const layout = isPatternNetwork ? patternNetworkOf(exports) : exports;
    if (!layout) throw new Error(`--network is for draughts and reversi, not for ${game.name}`);
    if (isPatternNetwork) exports.usePatternNetwork();
    this.layout = layout;
  }

  get shape(): Shape {
    const constants = this.exports as unknown as Record<string, { value: number }>;
    return {
      features: constants.FEATURES.value,
      phases: constants[this.isPatternNetwork ? 'NETWORK_PHASES' : 'PHASES'].value,
      weights: this.layout.WEIGHT_COUNT.value,
      hidden: constants.HIDDEN?.value,
      pieceFeatures: constants.PIECE_FEATURES?.value,
    };
  }

  /** Returns the position's key. */
  loadInput(input: ArrayLike<number>): number {
    this.input.set(input);
    this.run(Command.Load);
    return this.run(Command.Key);
  }

  keyOf(position: Position): number {
    return this.loadInput(codecOf(this.game).encodePosition(position));
  }

  /** Nothing for a position that the weights are not asked to judge, such as one in check. */
  describe(): Description | undefined {
    const { input } = this;
    const list = (at: number): Int32Array => input.subarray(at + 1, at + 1 + input[at]);
    return this.run(Command.Describe)
      ? { base: input[BASE], phase: input[PHASE], ours: list(OURS), theirs: list(THEIRS) }
      : undefined;
  }

  firstAlike(feature: number): number {
    return this.run(Command.FirstAlike, feature);
  }
}
