import { z } from 'zod';

export const MAX_LINES = 8;

/** The settings that the window may change. */
export const preferencesSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  /** How many lines each engine shows. */
  lines: z.int().min(1).max(MAX_LINES),
  /** The ids of the engines that a new tab starts with. */
  engines: z.array(z.string().max(100)).max(64),
  showsArrows: z.boolean(),
  showsSidebar: z.boolean(),
  /** Pane sizes, as the split panes store them. */
  panes: z.record(z.string().max(200), z.string().max(4000)),
});

export type Preferences = z.infer<typeof preferencesSchema>;

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  lines: 3,
  engines: ['builtin'],
  showsArrows: true,
  showsSidebar: true,
  panes: {},
};
