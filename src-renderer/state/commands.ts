import { deleteMove, makeMainLine, promoteVariation } from '../../src-engine/records/edit';
import { formatFor } from '../../src-engine/records/formats';
import { endOfLine, stepForward, switchVariation } from '../../src-engine/records/navigate';
import { freshRecord } from '../../src-engine/records/new-record';
import type { CommandId } from '../../src-main/contract/commands';
import { copyPicture, exportPicture } from '../board/picture';
import type { Comparisons } from '../compare/comparisons.svelte';
import { ask } from './bridge';
import { dialogs } from './dialogs.svelte';
import { environment } from './environment.svelte';
import { notices } from './notices.svelte';
import type { OpenGame } from './open-game.svelte';
import { saveTab } from './saving';
import { workspace } from './workspace.svelte';

type Action = () => unknown;

export const MOVE_INPUT_ID = 'move-input';

export function isTyping(target: EventTarget | null = document.activeElement): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, select, input:not([type=checkbox], [type=radio])')
  );
}

function withGame(action: (open: OpenGame) => unknown): Action {
  return () => workspace.active.shown && action(workspace.active.shown);
}

async function copy(what: string, text: string): Promise<void> {
  await ask('copyText', text);
  notices.tell(`Copied the ${what}`);
}

function compare(view: Comparisons['view']): void {
  workspace.active.comparisons.view = view;
  workspace.active.show('Compare');
}

const ACTIONS: Record<CommandId, Action> = {
  newTab: () => workspace.newTab(workspace.game, false),
  newGame: () => dialogs.showNewGame(),
  playFromHere: withGame(({ game, node }) =>
    dialogs.showNewGame({ game, position: node.position }),
  ),
  newMatch: () => (dialogs.open = 'newMatch'),
  setUp: () => (dialogs.open = 'editor'),
  open: () => ask('chooseFiles'),
  save: () => saveTab(workspace.active),
  saveAs: () => saveTab(workspace.active, true),
  addGame: () => workspace.active.add(freshRecord(workspace.game)),
  closeTab: () =>
    workspace.match ? workspace.closeMatch(workspace.match) : workspace.close(workspace.active),
  undo: () => (isTyping() ? ask('editText', 'undo') : workspace.active.shown?.undo()),
  redo: () => (isTyping() ? ask('editText', 'redo') : workspace.active.shown?.redo()),
  copyPosition: withGame(({ game, node }) => copy('position', game.makePosition(node.position))),
  copyGame: withGame(({ game, record }) => copy('game', `${formatFor(game).write(record)}\n`)),
  copyPicture: withGame((open) => copyPicture(open, workspace.active.flipped)),
  exportPicture: withGame((open) => exportPicture(open, workspace.active.flipped)),
  back: withGame((open) => open.goTo(open.path.slice(0, -1))),
  forward: withGame((open) => open.goTo(stepForward(open.record.root, open.path))),
  previousVariation: withGame((open) =>
    open.goTo(switchVariation(open.record.root, open.path, -1)),
  ),
  nextVariation: withGame((open) => open.goTo(switchVariation(open.record.root, open.path, 1))),
  toStart: withGame((open) => open.goTo([])),
  toEnd: withGame((open) => open.goTo(endOfLine(open.record.root, open.path))),
  previousGame: () => workspace.active.step(-1),
  nextGame: () => workspace.active.step(1),
  typeMove: () => document.getElementById(MOVE_INPUT_ID)?.focus(),
  promote: withGame((open) => open.edit(promoteVariation)),
  makeMainLine: withGame((open) => open.edit(makeMainLine)),
  deleteMove: withGame((open) => open.edit(deleteMove)),
  toggleAnalysis: withGame((open) => open.referee ?? workspace.active.engines.toggle()),
  playBest: withGame((open) => {
    const move = workspace.active.engines.bestMove(open.node.position);
    if (move) open.play(move);
  }),
  review: () => workspace.active.show('Review'),
  comparePosition: () => compare('Position'),
  compareGame: () => compare('Game'),
  runSuite: () => compare('Suite'),
  engines: () => (dialogs.open = 'engines'),
  flip: () => (workspace.active.flipped = !workspace.active.flipped),
  toggleArrows: () => environment.prefer({ showsArrows: !environment.preferences.showsArrows }),
  toggleSidebar: () => environment.prefer({ showsSidebar: !environment.preferences.showsSidebar }),
  nextTab: () => workspace.cycle(1),
  previousTab: () => workspace.cycle(-1),
  settings: () => (dialogs.open = 'settings'),
  keys: () => (dialogs.open = 'keys'),
};

/** The commands that act on no game, and so make sense while a match is shown. */
const GENERAL: readonly CommandId[] = [
  'newTab',
  'newGame',
  'newMatch',
  'setUp',
  'open',
  'closeTab',
  'nextTab',
  'previousTab',
  'engines',
  'settings',
  'keys',
];

export function run(command: CommandId): void {
  const editsText = (command === 'undo' || command === 'redo') && isTyping();
  if (dialogs.isAnyOpen && !editsText) return;
  if (workspace.match && !editsText && !GENERAL.includes(command)) return;
  Promise.resolve(ACTIONS[command]()).catch(notices.report);
}
