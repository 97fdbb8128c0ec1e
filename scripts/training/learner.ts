/** An evaluation in training. A batch lists where its rows start in the dataset. */
export interface Learner {
  /** Its whole state, for a checkpoint. */
  readonly state: Uint8Array;
  /** `rate` falls from 1 to 0 in the course of training. */
  learn(batch: Uint32Array, rate: number): void;
  /** The sum of the squared errors: in chances of winning, or in points where a game is counted. */
  error(batch: Uint32Array): number;
  /** In the kernel's order and scale. */
  weights(): Int16Array;
}

export const BATCH_SAMPLES = 4096;
