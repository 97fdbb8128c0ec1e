export interface CommandInfo {
  readonly label: string;
  /** In Electron's spelling. The window handles the key; the menu only shows it. */
  readonly key?: string;
}

/** Everything that the menu and the keys can ask of the window. */
export const COMMANDS = {
  newTab: { label: 'New Tab', key: 'CmdOrCtrl+N' },
  newGame: { label: 'Play a Game…', key: 'CmdOrCtrl+G' },
  newMatch: { label: 'Engine Match…' },
  playFromHere: { label: 'Play from Here…' },
  setUp: { label: 'Set Up a Position…', key: 'E' },
  open: { label: 'Open…', key: 'CmdOrCtrl+O' },
  save: { label: 'Save', key: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save As…', key: 'CmdOrCtrl+Shift+S' },
  addGame: { label: 'Add a Game to This File' },
  closeTab: { label: 'Close Tab', key: 'CmdOrCtrl+W' },
  undo: { label: 'Undo', key: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', key: 'CmdOrCtrl+Shift+Z' },
  copyPosition: { label: 'Copy Position', key: 'CmdOrCtrl+Shift+C' },
  copyGame: { label: 'Copy Game' },
  copyPicture: { label: 'Copy Picture' },
  exportPicture: { label: 'Export Picture…' },
  back: { label: 'Previous Move', key: 'Left' },
  forward: { label: 'Next Move', key: 'Right' },
  previousVariation: { label: 'Previous Variation', key: 'Up' },
  nextVariation: { label: 'Next Variation', key: 'Down' },
  toStart: { label: 'Start of the Game', key: 'Home' },
  toEnd: { label: 'End of the Line', key: 'End' },
  previousGame: { label: 'Previous Game', key: 'PageUp' },
  nextGame: { label: 'Next Game', key: 'PageDown' },
  typeMove: { label: 'Type a Move', key: 'M' },
  promote: { label: 'Promote Variation' },
  makeMainLine: { label: 'Make Main Line' },
  deleteMove: { label: 'Delete from Here', key: 'Delete' },
  toggleAnalysis: { label: 'Start or Stop Analysis', key: 'L' },
  playBest: { label: 'Play the Best Move', key: 'Space' },
  review: { label: 'Review the Game', key: 'R' },
  comparePosition: { label: 'Compare Engines Here', key: 'C' },
  compareGame: { label: 'Compare Engines over the Game' },
  runSuite: { label: 'Run a Test Suite' },
  engines: { label: 'Engines…', key: 'CmdOrCtrl+E' },
  flip: { label: 'Flip the Board', key: 'F' },
  toggleArrows: { label: 'Show or Hide Engine Arrows', key: 'A' },
  toggleSidebar: { label: 'Show or Hide the Game List', key: 'CmdOrCtrl+B' },
  nextTab: { label: 'Next Tab', key: 'Ctrl+Tab' },
  previousTab: { label: 'Previous Tab', key: 'Ctrl+Shift+Tab' },
  settings: { label: 'Settings…', key: 'CmdOrCtrl+,' },
  keys: { label: 'Keyboard Shortcuts', key: '?' },
} as const satisfies Record<string, CommandInfo>;

export type CommandId = keyof typeof COMMANDS;
