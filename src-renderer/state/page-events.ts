import { isTyping, MOVE_INPUT_ID, run } from './commands';
import { dialogs } from './dialogs.svelte';
import { environment } from './environment.svelte';
import { commandFor } from './keys';
import { workspace } from './workspace.svelte';

/** Widgets that use plain keys for themselves. */
const KEY_OWNERS = '[role=menu], [role=separator], [role=dialog], input[type=radio]';

/** Space presses a control only if the keyboard put the focus there. A click leaves it free. */
let isKeyboardFocus = false;

function ownsKey(target: Element, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey) return false;
  // An empty move box has no use for the keys that step through the game.
  const isEmptyMoveBox = target.id === MOVE_INPUT_ID && (target as HTMLInputElement).value === '';
  if (isEmptyMoveBox && /^(Arrow|Page|Home|End)/.test(event.key)) return false;
  if (event.key === ' ' && isKeyboardFocus && target.matches('button, input, summary')) return true;
  return isTyping(target) || target.closest(KEY_OWNERS) !== null;
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Tab') isKeyboardFocus = true;
  const command = commandFor(event, environment.machine.platform === 'darwin');
  if (
    !command ||
    event.defaultPrevented ||
    dialogs.isAnyOpen ||
    ownsKey(event.target as Element, event)
  )
    return;
  event.preventDefault();
  run(command);
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  // Anything with a gap or a slash in it is more than a move.
  const isForMoveBox = (event.target as Element).id === MOVE_INPUT_ID && /[\s/]/.test(text.trim());
  if (dialogs.isAnyOpen || (isTyping() && !isForMoveBox)) return;
  event.preventDefault();
  workspace.paste(text);
}

function onCopy(event: ClipboardEvent): void {
  if (isTyping() || getSelection()?.toString()) return;
  event.preventDefault();
  run('copyGame');
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  files.forEach((file) => kibitzer.openDropped(file));
}

export function listenToPage(): void {
  window.addEventListener('keydown', onKey);
  window.addEventListener('pointerdown', () => (isKeyboardFocus = false), true);
  document.addEventListener('paste', onPaste);
  document.addEventListener('copy', onCopy);
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', onDrop);
}
