// Apart from the schema, so that the page need not load the validator.
import type { Preferences } from './settings';

export const DEFAULT_PREFERENCES: Preferences = {
  theme: 'system',
  lines: 3,
  depthLimit: 0,
  secondsLimit: 0,
  machineShare: 0,
  engines: ['builtin'],
  familyEngines: {},
  showsArrows: true,
  showsSidebar: true,
  showsThreats: false,
  playsSounds: false,
  boardColours: 'Classic',
  pieceSet: 'Classic',
  zoomPercent: 100,
  userName: '',
  keepsMyGames: true,
  allowsPremoves: true,
  autoplaySeconds: 1,
  reviewMs: 400,
  notation: 'short',
  language: 'en',
  newGame: {
    opponent: 'builtin',
    level: 3,
    clocks: [
      { minutes: 0, increment: 0 },
      { minutes: 0, increment: 0 },
    ],
  },
  panes: {},
};
