import spawn from 'cross-spawn';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { statSync } from 'node:fs';
import type { Readable } from 'node:stream';
import { printable, quote } from '../../common/result';
import { causeOf, errorCode } from '../../storage/file-errors';
import { locateProgram } from '../discover';
import {
  EngineError,
  StartError,
  type EngineEvents,
  type FailureKind,
  type LogEntry,
} from '../engine';
import type { Program } from '../spec';
import { guard } from './guard';
import { killTree } from './kill-tree';
import { folderAdvice } from './own-folder';
import { LineSplitter, MAX_LINE_LENGTH } from './line-splitter';

const DEFAULT_STARTUP_MS = 30_000;
/** How long an engine may take to obey a stop. */
export const STOP_MS = 5000;
const QUIT_MS = 500;
const LAST_OUTPUT_LINES = 6;
const LONGEST_KEPT_LINE = 300;
/** Real engines write a few megabytes in their busiest second. */
const FLOOD_BYTES = 16 * 1024 * 1024;
const FLOOD_LINES = 200_000;
const FLOOD_WINDOW_MS = 2000;

export interface ProcessOptions extends EngineEvents {
  readonly startupMs?: number;
  readonly signal?: AbortSignal;
  readonly env?: NodeJS.ProcessEnv;
}

/** Returns a value to end the wait. */
export type Listener<T> = (line: string) => T | undefined;

function launch(
  { command, args = [], folder }: Program,
  env?: NodeJS.ProcessEnv,
): ChildProcessWithoutNullStreams {
  const refuse = (cause: string): EngineError =>
    new StartError('start', `cannot run ${printable(command)}: ${cause}`);
  const path = locateProgram(command);
  if (!path) throw refuse('no program of that name was found');
  if (folder && !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw refuse(`its working directory ${printable(folder)} does not exist`);
  }
  try {
    const detached = process.platform !== 'win32';
    return spawn(path, args, {
      cwd: folder || undefined,
      env,
      detached,
      windowsHide: true,
    }) as ChildProcessWithoutNullStreams;
  } catch (error) {
    throw refuse(causeOf(error));
  }
}

function keep(lastLines: string[], line: string): void {
  lastLines.push(printable(line.slice(0, LONGEST_KEPT_LINE)));
  if (lastLines.length > LAST_OUTPUT_LINES) lastLines.shift();
}

/** An engine's process as a line-by-line exchange, in which every wait can have a deadline. */
export class EngineProcess {
  readonly startupMs: number;
  /** What to add to the message if the engine dies or complains now. */
  advice?: string;
  /** Called with every line, also between waits. */
  onLine?: (line: string) => void;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly ended: Promise<void>;
  private readonly lastOutput: string[] = [];
  private readonly standardError: string[] = [];
  private waiting?: { hear: (line: string) => void; reject: (error: Error) => void };
  private failure?: EngineError;
  private hasStarted = false;
  private isClosing = false;
  private hasExited = false;
  private traffic = { since: 0, bytes: 0, lines: 0 };

  constructor(
    program: Program,
    private readonly options: ProcessOptions,
  ) {
    this.startupMs = options.startupMs ?? DEFAULT_STARTUP_MS;
    const child = (this.child = launch(program, options.env));
    this.advice = options.env ? undefined : folderAdvice(program);
    const release = child.pid === undefined ? undefined : guard(child.pid);
    this.read(child.stdout, 'received');
    this.read(child.stderr, 'stderr');
    // A broken pipe means that the engine has gone, which its exit will report.
    child.stdin.on('error', () => undefined);
    child.on('error', (error) => {
      const cause = errorCode(error) === 'EACCES' ? 'it is not an executable file' : causeOf(error);
      this.fail('start', `cannot run ${printable(program.command)}: ${cause}`);
    });
    child.on('exit', () => {
      // Its children would hold the pipes open. One that has left the group cannot be reached,
      // nor can any on Windows, which finds them only through a living parent.
      if (process.platform !== 'win32') this.kill();
      this.hasExited = true;
      release?.();
      setTimeout(
        () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()),
        QUIT_MS,
      ).unref();
    });
    this.ended = new Promise((resolve) => {
      child.on('close', (code, signal) => {
        const how = signal ? `on signal ${signal}` : `with exit code ${code}`;
        this.fail('crash', this.withAdvice(`it ended unexpectedly ${how}`));
        resolve();
      });
    });
  }

  /** Runs the opening exchange. If that fails or is called off, the process is ended. */
  async handshake<T>(exchange: () => Promise<T>): Promise<T> {
    const { signal } = this.options;
    const giveUp = (): void => void this.fail('start', 'its start was cancelled');
    signal?.addEventListener('abort', giveUp);
    if (signal?.aborted) giveUp();
    try {
      const result = await exchange();
      this.hasStarted = true;
      return result;
    } catch (error) {
      this.kill();
      await this.ended;
      throw error;
    } finally {
      signal?.removeEventListener('abort', giveUp);
    }
  }

  send(line: string): void {
    if (/[\r\n\0]/.test(line))
      throw new EngineError('usage', `${quote(line)} is more than one line`);
    if (this.failure) return;
    this.options.onLog?.({ direction: 'sent', text: line });
    this.child.stdin.write(`${line}\n`);
  }

  /** Passes lines to `listener` until it returns something. Lines that nobody awaits are dropped. */
  listen<T>(listener: Listener<T>): Promise<T> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      const hear = (line: string): void => {
        const value = listener(line);
        if (value === undefined) return;
        this.waiting = undefined;
        resolve(value);
      };
      this.waiting = { hear, reject };
    });
  }

  /** Ends a wait that something other than a line has settled. */
  stopListening(): void {
    this.waiting = undefined;
  }

  /** Sends `command` and listens, giving up on the engine after `timeoutMs`. */
  async ask<T>(command: string, listener: Listener<T>, timeoutMs = this.startupMs): Promise<T> {
    this.send(command);
    const timer = this.deadline(command, timeoutMs);
    try {
      return await this.listen(listener);
    } finally {
      clearTimeout(timer);
    }
  }

  deadline(command: string, timeoutMs: number): NodeJS.Timeout {
    const message = `it did not answer ${quote(command)} within ${timeoutMs / 1000} s`;
    return setTimeout(() => this.fail('stall', message), Math.min(timeoutMs, 2 ** 31 - 1));
  }

  assertAlive(): void {
    if (this.failure) throw this.failure;
  }

  withAdvice(message: string): string {
    return this.advice ? `${message} (${this.advice})` : message;
  }

  /** Gives up on the engine. Only the first failure counts, and is returned. */
  fail(kind: FailureKind, message: string): EngineError {
    if (this.failure) return this.failure;
    const Failure = this.hasStarted ? EngineError : StartError;
    this.failure = this.isClosing
      ? new EngineError('usage', 'the engine has been closed')
      : new Failure(kind, message, [...this.lastOutput], [...this.standardError]);
    this.kill();
    this.waiting?.reject(this.failure);
    this.waiting = undefined;
    if (this.hasStarted && !this.isClosing) this.options.onFailure?.(this.failure);
    return this.failure;
  }

  /** Asks the engine to leave, and makes it if it does not. Its exit code no longer matters. */
  async close(farewell?: string): Promise<void> {
    this.isClosing = true;
    if (farewell) this.send(farewell);
    this.child.stdin.end();
    const timer = setTimeout(() => this.kill(), QUIT_MS);
    await this.ended;
    clearTimeout(timer);
  }

  private kill(): void {
    // Once the process has gone, its id may be someone else's.
    if (this.child.pid !== undefined && !this.hasExited) killTree(this.child.pid);
  }

  private read(pipe: Readable, direction: LogEntry['direction']): void {
    const splitter = new LineSplitter(
      (line) => this.receive(direction, line),
      (start) => {
        this.receive('stderr', `${start}…`);
        // Progress dots on standard error do no harm.
        if (direction === 'received')
          this.fail('protocol', `it sent a line of more than ${MAX_LINE_LENGTH} characters`);
      },
    );
    pipe.on('data', (chunk: Buffer) => {
      const began = performance.now();
      if (!this.failure) splitter.push(chunk);
      // The time spent handling lines is left out, or a busy computer would read too slowly to
      // detect a flood.
      this.traffic.since += performance.now() - began;
      this.meter(chunk.length);
    });
    pipe.on('end', () => splitter.flush());
  }

  private meter(bytes: number): void {
    const now = performance.now();
    if (now - this.traffic.since > FLOOD_WINDOW_MS)
      this.traffic = { since: now, bytes: 0, lines: 0 };
    this.traffic.bytes += bytes;
    if (this.traffic.bytes > FLOOD_BYTES || this.traffic.lines > FLOOD_LINES) {
      this.fail('protocol', 'it sent a flood of output');
    }
  }

  private receive(direction: LogEntry['direction'], line: string): void {
    if (this.failure) return;
    this.traffic.lines++;
    if (line) {
      this.options.onLog?.({ direction, text: line });
      keep(this.lastOutput, line);
      if (direction === 'stderr') keep(this.standardError, line);
    }
    if (direction !== 'received') return;
    this.onLine?.(line);
    this.waiting?.hear(line);
  }
}
