import { InvalidArgumentError, type Command } from 'commander';
import { existsSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { MAX_LEVEL } from '../../engines/builtin/levels';
import { labelOf, parseTimeControl, type EngineSpec, type TimeControl } from '../../engines/spec';
import { bySide, opponent, type Game, type Side } from '../../games/game';
import { Book } from '../../knowledge/book';
import type { TimeControls } from '../../play/clock';
import { recordToPlay } from '../../play/game-record';
import { EnginePlayer } from '../../play/engine-player';
import { addMove } from '../../records/edit';
import { formatOf } from '../../records/formats';
import { newRecord } from '../../records/new-record';
import type { GameRecord } from '../../records/record';
import { writeRecords } from '../../storage/convert';
import {
  addPosition,
  engineOption,
  parseEngines,
  positionOf,
  wholeNumber,
  type PositionArguments,
} from '../arguments';
import { addLog } from '../engine-log';
import { startEngine } from '../engines';
import { addTables } from '../tables';
import { TerminalGame } from '../terminal-game';

interface Arguments extends PositionArguments {
  readonly side?: string;
  readonly engine?: string[];
  readonly level?: number;
  readonly twoPlayers?: boolean;
  readonly clock?: TimeControl;
  readonly opponentClock?: TimeControl;
  readonly movetime: number;
  readonly ponder?: boolean;
  readonly book?: string;
  readonly out?: string;
}

function parseClock(text: string): TimeControl {
  const control = parseTimeControl(text, 60);
  if (!control.ok)
    throw new InvalidArgumentError(
      'it must be minutes and seconds of increment, such as 5+3 or 40/90+30',
    );
  return control.value;
}

function parseSide({ sides }: Game, name = sides[0]): Side {
  const side = sides.findIndex((other) => other.toLowerCase() === name.toLowerCase());
  if (side < 0) throw new Error(`the side must be ${sides.join(' or ')}`);
  return side as Side;
}

function opponentOf({ twoPlayers, engine, level }: Arguments): EngineSpec | undefined {
  const [spec, another] = parseEngines(engine);
  if (another || (twoPlayers && engine)) throw new Error('give one opponent');
  if (level && spec.kind !== 'builtin') throw new Error('--level is for the built-in engine');
  if (twoPlayers) return undefined;
  return level
    ? {
        ...spec,
        name: spec.name ?? `Kibitzer level ${level}`,
        options: { Seed: Date.now() % 2 ** 31, ...spec.options, Level: level },
      }
    : spec;
}

function startGame(
  options: Arguments,
  spec: EngineSpec | undefined,
  side: Side,
  adviser: EnginePlayer,
  book?: Book,
): TerminalGame {
  const controls: TimeControls = bySide(
    side,
    options.clock,
    options.opponentClock ?? options.clock,
  );
  const start = options.position === undefined ? undefined : positionOf(options);
  const record = recordToPlay(
    options.game,
    start,
    spec
      ? bySide(side, 'You', spec.kind === 'builtin' ? (spec.name ?? 'Kibitzer') : labelOf(spec))
      : bySide(side, 'Player 1', 'Player 2'),
    controls,
  );
  const engine =
    spec && new EnginePlayer(() => startEngine(spec), options.ponder ?? spec.ponders, book);
  const engines = bySide(side, undefined, engine);
  return new TerminalGame(
    record,
    { engines, controls, moveMs: options.movetime, delayMs: 0 },
    adviser,
  );
}

async function play(options: Arguments): Promise<void> {
  const { game, out } = options;
  const format = out === undefined ? undefined : formatOf(out);
  if (format && !format.holds(game)) throw new Error(`${format.name} cannot hold ${game.name}`);
  const sample = addMove({ record: newRecord(game), path: [] }, game.legalMoves(game.start())[0]);
  if (format?.losses?.(sample.record).includes('moves'))
    throw new Error(`${format.name} cannot hold the moves`);
  if (out !== undefined && existsSync(out))
    throw new Error(`${out} exists already; choose another name`);
  let side = parseSide(game, options.side);
  const spec = opponentOf(options);
  if (options.book !== undefined && !spec) throw new Error('--book is for an engine to play from');
  const book =
    options.book === undefined ? undefined : (await Book.open(options.book)).checkedFor(game);
  const adviser = new EnginePlayer(() => startEngine({ kind: 'builtin', name: 'hint' }));
  let current = startGame(options, spec, side, adviser, book);
  const finished: GameRecord[] = [];
  const save = async (): Promise<void> => {
    if (out !== undefined) await writeRecords(out, [...finished, current.record], 'accept');
  };
  const input = createInterface({ input: process.stdin });
  try {
    for await (const line of input) {
      await current.attention();
      const text = line.trim();
      if (text === 'quit') break;
      if (text === 'rematch' && current.liveGame.status.kind === 'over') {
        finished.push(current.record);
        current = startGame(options, spec, (side = opponent(side)), adviser, book);
      } else if (text) await current.take(text);
      await current.attention();
      await save();
    }
    await current.attention();
    await save();
    const { status } = current.liveGame;
    if (status.kind === 'paused' && status.error) throw status.error as Error;
  } finally {
    input.close();
    await Promise.all([current.liveGame.close(), adviser.close()]);
  }
}

export function definePlay(program: Command): void {
  addLog(addTables(addPosition(program.command('play').description('play a game in the terminal'))))
    .option('--side <name>', 'your side, such as black; otherwise the one that moves first')
    .addOption(engineOption('the opponent'))
    .option('--level <number>', "the built-in engine's level", wholeNumber(1, MAX_LEVEL))
    .option('--two-players', 'play against another person')
    .option(
      '--clock <time>',
      'minutes and seconds of increment, such as 5+3 or 40/90+30',
      parseClock,
    )
    .option('--opponent-clock <time>', "the opponent's, if it differs", parseClock)
    .option('--movetime <ms>', 'how long an engine with no clock thinks', wholeNumber(1), 1000)
    .option('--ponder', 'let the engine think on your time')
    .option('--book <file>', 'an opening book for the opponent to vary its play from')
    .option('--out <file>', 'a new file to keep the games in')
    .action(play);
}
