import { isTyping, MOVE_INPUT_ID, run } from '../state/commands';
import { dialogs } from '../state/dialogs.svelte';
import { environment } from '../state/environment.svelte';
import { commandFor } from '../state/keys';
import { notices } from '../state/notices.svelte';
import { paste, takeAskedTarget } from './paste';

/** Widgets that use plain keys for themselves. */
const KEY_OWNERS = '[role=menu], [role=separator], [role=dialog], input[type=radio]';

/** Space presses a control only if the keyboard put the focus there. A click leaves it free. */
let isKeyboardFocus = false;
/** What the pointer pressed last, until a key is pressed. */
let pressed: EventTarget | null = null;

function isInList(): boolean {
  return !isTyping() && Boolean(document.activeElement?.closest('[data-game-list]'));
}

function ownsKey(target: Element, event: KeyboardEvent): boolean {
  if (event.ctrlKey || event.metaKey || event.key === 'F1') return false;
  // An empty move box has no use for the keys that step through the game.
  const isEmptyMoveBox = target.id === MOVE_INPUT_ID && (target as HTMLInputElement).value === '';
  if (isEmptyMoveBox && /^(Arrow|Page|Home|End)/.test(event.key)) return false;
  if (event.key === ' ' && isKeyboardFocus && target.matches('button, input, summary')) return true;
  return isTyping(target) || target.closest(KEY_OWNERS) !== null;
}

function onKey(event: KeyboardEvent): void {
  pressed = null;
  if (event.key === 'Tab') isKeyboardFocus = true;
  const command = commandFor(event, environment.machine.platform === 'darwin', isInList());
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

function onPointer({ target }: PointerEvent): void {
  [isKeyboardFocus, pressed] = [false, target];
}

/** A choice by mouse gives the keys back to the game. */
function onChange({ target }: Event): void {
  if (target instanceof HTMLSelectElement && target === pressed && !dialogs.isAnyOpen)
    target.blur();
}

function onPaste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const asked = takeAskedTarget();
  // The move box takes moves, but neither a game with its tags nor a position.
  const isTooMuch =
    (event.target as Element).id === MOVE_INPUT_ID &&
    /^\s*\[|\w\/\w+\/|^[WB]:|\.org\/|^[-.XO*]{20}/im.test(text);
  if (dialogs.isAnyOpen || (isTyping() && !isTooMuch && !asked)) return;
  event.preventDefault();
  paste(text, asked ?? (isInList() ? 'list' : 'any')).catch(notices.report);
}

function onCopy(event: ClipboardEvent): void {
  if (isTyping() || getSelection()?.toString()) return;
  event.preventDefault();
  run(isInList() ? 'copyGames' : 'copyGame');
}

function onDrop(event: DragEvent): void {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (files.length === 0) return;
  event.preventDefault();
  files.forEach((file) => kibitzer.openDropped(file));
}

export function listenToPage(): void {
  window.addEventListener('keydown', onKey);
  window.addEventListener('pointerdown', onPointer, true);
  document.addEventListener('change', onChange);
  document.addEventListener('paste', onPaste);
  document.addEventListener('copy', onCopy);
  document.addEventListener('cut', () => isInList() && run('cutGames'));
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', onDrop);
}
