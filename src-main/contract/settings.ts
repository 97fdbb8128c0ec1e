import { z } from 'zod';
import { MAX_LINES } from './limits';

const clock = z.object({
  minutes: z.number().min(0).max(1000),
  increment: z.number().min(0).max(1000),
});

/** The settings that the window may change. */
export const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  /** How many lines each engine shows. */
  lines: z.int().min(1).max(MAX_LINES),
  /** Where analysis of a position stops. With 0, it goes on. */
  depthLimit: z.int().min(0).max(1000),
  secondsLimit: z.int().min(0).max(100_000),
  /** The part of the machine that the analysing engines share. With 0, each has its own options. */
  machineShare: z.number().min(0).max(1),
  /** The ids of the engines that a new tab starts with, where they suit its family. */
  engines: z.array(z.string().max(100)).max(64),
  /** By family, the engines last chosen for it, which come before `engines`. */
  familyEngines: z.record(z.string().max(100), z.array(z.string().max(100)).max(64)),
  showsArrows: z.boolean(),
  showsSidebar: z.boolean(),
  /** Whether checking and pinned pieces are highlighted. */
  showsThreats: z.boolean(),
  playsSounds: z.boolean(),
  /** By name. One that is not known stands for the default. */
  boardColours: z.string().max(100),
  pieceSet: z.string().max(100),
  zoomPercent: z.int().min(50).max(300),
  /** In the tags of the games that the user plays. */
  userName: z.string().max(100),
  keepsMyGames: z.boolean(),
  allowsPremoves: z.boolean(),
  /** How long autoplay shows each move. */
  autoplaySeconds: z.number().min(0.1).max(60),
  /** How long the review of one game searches each position. */
  reviewMs: z.int().min(1).max(600_000),
  notation: z.enum(['short', 'figurine', 'long']),
  /** The id of the language in whose piece letters moves are shown and typed. */
  language: z.string().max(20),
  /** The last choices for a game: an engine's id or nothing for a person, and the user's clock first. */
  newGame: z.object({
    opponent: z.string().max(100),
    level: z.int().min(1).max(100),
    clocks: z.tuple([clock, clock]),
    ponders: z.boolean().optional(),
    book: z.string().max(100).optional(),
  }),
  /** Pane sizes, as the split panes store them. */
  panes: z.record(z.string().max(200), z.string().max(4000)),
});

export type Preferences = z.infer<typeof preferencesSchema>;
