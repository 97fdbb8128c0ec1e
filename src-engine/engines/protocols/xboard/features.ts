// The greeting of XBoard's protocol (CECP), version 2, in which an engine lists what it can do.
import { setTimeout } from 'node:timers/promises';
import { printable } from '../../../common/result';
import type { EngineOption, OptionValue } from '../../engine';
import { findOption } from '../../options';
import type { EngineProcess } from '../engine-process';

/** With the value that an engine has if it says nothing. */
const USUAL_FEATURES = {
  myname: '',
  variants: 'normal',
  egt: '',
  ping: '0',
  setboard: '0',
  usermove: '0',
  san: '0',
  time: '1',
  analyze: '1',
  reuse: '1',
  memory: '0',
  smp: '0',
};
/** These only switch what Kibitzer never sends, or always ignores. */
const HARMLESS = /^(done|option|sigint|sigterm|colors|draw|name|ics|playother|pause|nps|debug)$/;
/** A prompt may stand before the first. */
const FEATURE_LINE = /(^|\s)feature\s+\w+=/;
const FEATURE = /(\w+)=(?:"([^"]*)"|(\S*))/g;
const OPTION =
  /^(\S.{0,200}?) -(check|spin|slider|combo|string|file|path|button|save|reset)\b ?(.*)$/;
/** An engine that needs longer to list its features says `done=0` first. */
const FEATURES_MS = 2000;
const MAX_OPTIONS = 2000;

export type Features = Readonly<typeof USUAL_FEATURES>;

export interface XboardOption {
  readonly option: EngineOption;
  readonly command: (value?: OptionValue) => string;
}

interface Greeting {
  readonly features: Features;
  readonly options: readonly XboardOption[];
}

export function parseOption(text: string): EngineOption | undefined {
  const [, name, type, rest] = OPTION.exec(text) ?? [];
  if (!name) return undefined;
  if (type === 'check') return { name, type, default: rest.trim() === '1' };
  if (type === 'spin' || type === 'slider') {
    const [initial, min = initial, max = initial] = (rest.match(/-?\d{1,15}/g) ?? [0]).map(Number);
    const range = { min: Math.min(min, initial), max: Math.max(max, initial) };
    return { name, type: 'spin', default: initial, ...range };
  }
  if (type === 'combo') {
    const written = rest.split('///').map((choice) => choice.trim());
    const choices = written.map((choice) => choice.replace(/^\*/, ''));
    const initial = written.findIndex((choice) => choice.startsWith('*'));
    return { name, type, default: choices[Math.max(0, initial)], choices: [...new Set(choices)] };
  }
  return /string|file|path/.test(type)
    ? { name, type: 'string', default: rest }
    : { name, type: 'button' };
}

function ownOption(option: EngineOption): XboardOption {
  const head = `option ${option.name}`;
  return {
    option,
    command: (value) =>
      value === undefined ? head : `${head}=${typeof value === 'boolean' ? Number(value) : value}`,
  };
}

/** The protocol has commands for these, which become options with the names that UCI gives them. */
function standardOptions({ memory, smp, egt }: Features): XboardOption[] {
  const spin = (name: string, command: string, initial: number, max: number): XboardOption => ({
    option: { name, type: 'spin', default: initial, min: 1, max },
    command: (value) => `${command} ${value}`,
  });
  const tables = (egt.match(/\w+/g) ?? []).map((kind): XboardOption => ({
    option: { name: `${kind[0].toUpperCase()}${kind.slice(1)}Path`, type: 'string', default: '' },
    command: (path) => `egtpath ${kind} ${path}`,
  }));
  return [
    ...(memory === '1' ? [spin('Hash', 'memory', 64, 1_048_576)] : []),
    ...(smp === '1' ? [spin('Threads', 'cores', 1, 1024)] : []),
    ...tables,
  ];
}

export async function greet(process: EngineProcess): Promise<Greeting> {
  const features = { ...USUAL_FEATURES };
  const declared: EngineOption[] = [];
  let done: string | undefined;
  function take(name: string, value: string): void {
    const isKnown = Object.hasOwn(features, name);
    if (isKnown) features[name as keyof typeof features] = value;
    if (name === 'done') done = value;
    const option = name === 'option' && declared.length < MAX_OPTIONS && parseOption(value);
    if (option && !findOption(declared, option.name)) declared.push(option);
    process.send(`${isKnown || HARMLESS.test(name) ? 'accepted' : 'rejected'} ${name}`);
  }
  function hear(line: string): void {
    if (!FEATURE_LINE.test(line)) return;
    for (const [, name, quoted, bare] of printable(line).matchAll(FEATURE))
      take(name, quoted ?? bare);
  }
  process.send('xboard');
  process.onLine = hear;
  await process.ask('protover 2', (line) => FEATURE_LINE.test(line) || undefined);
  if (done !== '1') {
    const deadline = process.deadline('protover 2', process.startupMs + FEATURES_MS);
    const listed = process.listen(() => done === '1' || undefined);
    await Promise.race([listed, setTimeout(FEATURES_MS, true, { ref: false })])
      .then(() => done === undefined || listed)
      .finally(() => clearTimeout(deadline));
    process.stopListening();
  }
  process.onLine = undefined;
  const standard = standardOptions(features).filter(
    ({ option }) => !findOption(declared, option.name),
  );
  // An engine with these features expects to be told how much memory and how many cores to use.
  for (const { option, command } of standard)
    if (option.type === 'spin') process.send(command(option.default));
  return { features, options: [...standard, ...declared.map(ownOption)] };
}
