// Behaves as Scan 3.1 does where that is awkward for a client, and plays from a tiny script.
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';

if (!existsSync('scan.ini') || process.argv.at(-1) !== 'hub') {
  console.error('unable to open file "scan.ini"');
  process.exit(1);
}

const START = `pos pos=W${'b'.repeat(20)}${'e'.repeat(10)}${'w'.repeat(20)}`;
const ANSWERS = new Map([
  [
    START,
    'info depth=2 score=0.05 nodes=9 pv="32-28 19-23 28x19x23"\ndone move=32-28 ponder=19-23',
  ],
  [`${START} moves="32-28 19-23"`, 'info pv=28x19x23\ndone move=28x19x23'],
  [
    `pos pos=W${'e'.repeat(16)}bb${'e'.repeat(8)}bbeeew${'e'.repeat(18)}`,
    'info depth=1 score=99.99 pv=32x32x28x17x27x18\ndone move=32x32x28x17x27x18',
  ],
]);
const params = {};
let loaded;
let position = START;
let hasLevel = false;

const COMMANDS = {
  hub: () =>
    'id name=Scan version=3.1 author="Fabien Letouzey"\nparam name=variant value=normal type=enum values="normal killer frisian"\n' +
    'param name=book value=true type=bool\nparam name = margin value=0.5 type=real min=0 max=1\nwait',
  'set-param': (line) => void (params[/name=(\S+)/.exec(line)[1]] = /value=(\S+)/.exec(line)[1]),
  // Parameters count only up to the first init.
  init: () => `init eval ${JSON.stringify((loaded ??= { ...params }))}\nready`,
  'new-game': () => undefined,
  ping: () => 'pong',
  pos(line) {
    hasLevel = false;
    if (!ANSWERS.has(line)) return 'error message="bad position"';
    position = line;
  },
  level: () => void (hasLevel = true),
  go() {
    if (!loaded) process.kill(process.pid, 'SIGSEGV');
    // The answer comes unasked even with no limit, but with no level at all the search is endless.
    return hasLevel ? ANSWERS.get(position) : undefined;
  },
  stop: () => undefined,
  quit: () => process.exit(),
};

createInterface({ input: process.stdin }).on('line', (line) => {
  const command = COMMANDS[line.split(' ')[0]] ?? (() => 'error message="bad command"');
  const answer = command(line);
  if (answer) console.log(answer);
});
