// One HTTP request, which always ends: with its answer, a plain error, a time-out or a cancel.
import { get as getHttp, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import type { LookupFunction } from 'node:net';
import { StringDecoder } from 'node:string_decoder';
import { messageOf, printable } from '../common/result';
import { errorCode } from '../storage/file-errors';
import { DownloadError } from './errors';
import { agentFor } from './proxy';
import { describeWait } from './wording';

const MAX_ANSWER_MB = 128;
/** Less than this within the time-out is a trickle that would never end. */
const PROGRESS_LENGTH = 4096;

const NO_ROUTE = 'there is no route to it; check the internet connection';
const NO_NAME = 'its name was not found; check the internet connection';
const CAUSES: Record<string, string | undefined> = {
  ENOTFOUND: NO_NAME,
  EAI_AGAIN: NO_NAME,
  ENETDOWN: NO_ROUTE,
  ENETUNREACH: NO_ROUTE,
  EHOSTUNREACH: NO_ROUTE,
  ETIMEDOUT: NO_ROUTE,
  ECONNREFUSED: 'nothing answers there; check the internet connection',
  ECONNRESET: 'the connection was closed',
  EPROTO: 'no secure connection could be made',
};

export interface RequestSettings {
  /** What messages call the server. */
  readonly site: string;
  readonly headers: Record<string, string>;
  readonly timeoutMs: number;
  readonly proxy?: URL;
  readonly signal?: AbortSignal;
  readonly lookup?: LookupFunction;
}

export class Reply {
  private response!: IncomingMessage;
  private readonly stopper = new AbortController();
  private timer?: NodeJS.Timeout;
  private isLate = false;
  private readonly stop = (): void => this.stopper.abort();

  private constructor(private readonly settings: RequestSettings) {}

  /** Resolves once the headers are in. Read the reply to its end, or close it. */
  static async to(url: URL, settings: RequestSettings): Promise<Reply> {
    settings.signal?.throwIfAborted();
    const reply = new Reply(settings);
    settings.signal?.addEventListener('abort', reply.stop);
    reply.noteProgress();
    try {
      reply.response = await reply.send(url);
      return reply;
    } catch (error) {
      reply.close();
      throw reply.interruption() ?? reply.unreachable(error);
    }
  }

  get status(): number {
    return this.response.statusCode ?? 0;
  }

  get headers(): IncomingHttpHeaders {
    return this.response.headers;
  }

  /**
   * Starts the time-out anew. The reader calls it on real progress, so that endless filler still
   * times out.
   */
  noteProgress(): void {
    this.pauseTimeout();
    this.timer = setTimeout(() => {
      this.isLate = true;
      this.stop();
    }, this.settings.timeoutMs);
  }

  /** Pauses the time-out while the reader does its own work. */
  pauseTimeout(): void {
    clearTimeout(this.timer);
  }

  async *pieces(): AsyncGenerator<string> {
    const { response } = this;
    const decoder = new StringDecoder('utf8');
    try {
      for await (const bytes of response) yield decoder.write(bytes as Buffer);
      this.stopper.signal.throwIfAborted();
    } catch {
      // Node's iterator drops what had arrived but was still unread when the connection broke.
      const rest = response.read() as Buffer | null;
      if (rest) yield decoder.write(rest);
      throw this.interruption() ?? this.cut();
    } finally {
      this.close();
    }
  }

  async text(): Promise<string> {
    let [text, noted] = ['', 0];
    for await (const piece of this.pieces()) {
      text += piece;
      if (text.length > MAX_ANSWER_MB * 2 ** 20)
        throw this.unreadable(`it is longer than ${MAX_ANSWER_MB} MB`);
      if (text.length - noted < PROGRESS_LENGTH || !piece.trim()) continue;
      noted = text.length;
      this.noteProgress();
    }
    return text;
  }

  close(): void {
    this.pauseTimeout();
    this.settings.signal?.removeEventListener('abort', this.stop);
    this.stop();
  }

  cut(): DownloadError {
    return new DownloadError('cut', `the connection to ${this.settings.site} was cut`);
  }

  unreadable(cause: string): DownloadError {
    const { site } = this.settings;
    return new DownloadError('unreadable', `the answer of ${site} cannot be used: ${cause}`);
  }

  private send(url: URL): Promise<IncomingMessage> {
    const { headers, proxy, lookup } = this.settings;
    const { signal } = this.stopper;
    // The agent makes the connection to a proxy itself, so it needs the abort signal too.
    const connecting = { lookup, signal };
    const agent = proxy ? agentFor(url, proxy, connecting) : false;
    return new Promise((resolve, reject) => {
      const get = url.protocol === 'https:' ? getHttps : getHttp;
      const request = get(url, { headers, agent, lookup }, resolve).on('error', reject);
      signal.addEventListener('abort', () => {
        request.destroy();
        reject(new Error('it was stopped'));
      });
    });
  }

  private interruption(): Error | undefined {
    const { signal, site, timeoutMs } = this.settings;
    if (signal?.aborted) return signal.reason as Error;
    if (!this.isLate) return undefined;
    const what = this.response ? 'stopped sending' : 'did not answer';
    return new DownloadError(
      'silent',
      `${site} ${what}, and timed out after ${describeWait(timeoutMs)}`,
    );
  }

  private unreachable(error: unknown): DownloadError {
    const { site, proxy } = this.settings;
    const code = errorCode(error) ?? '';
    const said = printable(messageOf(error));
    const cause =
      CAUSES[code] ??
      (/CERT|SIGNATURE/.test(code) ? `its certificate is not trusted (${said})` : said);
    const way = proxy ? ` through the proxy ${proxy.host}` : '';
    return new DownloadError('offline', `cannot reach ${site}${way}: ${cause}`);
  }
}
