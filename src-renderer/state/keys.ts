import { COMMANDS, type CommandId, type CommandInfo } from '../../src-main/contract/commands';

export type KeyPress = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey'>;

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: 'Left',
  ArrowRight: 'Right',
  ArrowUp: 'Up',
  ArrowDown: 'Down',
  ' ': 'Space',
};
const SHOWN: Record<string, string> = {
  Left: '←',
  Right: '→',
  Up: '↑',
  Down: '↓',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

function matches(accelerator: string, press: KeyPress, isMac: boolean): boolean {
  const parts = accelerator.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl').split('+');
  const key = parts.pop() as string;
  // Which symbols need Shift depends on the keyboard.
  const ignoresShift = !/^\w/.test(key);
  return (
    (KEY_NAMES[press.key] ?? press.key).toLowerCase() === key.toLowerCase() &&
    press.ctrlKey === parts.includes('Ctrl') &&
    press.metaKey === parts.includes('Cmd') &&
    (ignoresShift || press.shiftKey === parts.includes('Shift')) &&
    !press.altKey
  );
}

export function keyedCommands(): [CommandId, Required<CommandInfo>][] {
  const all = Object.entries<CommandInfo>(COMMANDS);
  return all.filter(([, { key }]) => key) as [CommandId, Required<CommandInfo>][];
}

export function commandFor(press: KeyPress, isMac: boolean): CommandId | undefined {
  if (!isMac && matches('Ctrl+Y', press, false)) return 'redo';
  return keyedCommands().find(([, { key }]) => matches(key, press, isMac))?.[0];
}

export function showKey(accelerator: string, isMac: boolean): string[] {
  return accelerator
    .replace('CmdOrCtrl', isMac ? '⌘' : 'Ctrl')
    .split('+')
    .map((part) => SHOWN[part] ?? part);
}
