// Asks one service, by its rules: who we are, which host may be asked, and when to wait.
import { isIPv4, type LookupFunction } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { version } from '../../package.json';
import { quote, unwrap } from '../common/result';
import { parseWebAddress } from './addresses';
import { DownloadError } from './errors';
import { proxyFor, type ProxyFinder } from './proxy';
import { Reply } from './request';
import { parseContact, parseToken, type Service } from './services';
import { describeWait } from './wording';

const TIMEOUT_MS = 30_000;
/** lichess asks for a full minute after a 429. */
const LEAST_WAIT_MS = 60_000;
const LONGEST_WAIT_MS = 600_000;
const MAX_WAITS = 3;
const MAX_REDIRECTS = 5;

export interface ConnectionSettings {
  /** Another address for the service, such as a mirror's or a test's. */
  readonly server?: string;
  /** Without it, `LICHESS_TOKEN` or `LIDRAUGHTS_TOKEN` is taken from the environment. */
  readonly token?: string;
  /** An address at which the service can reach the user. It is sent in the `User-Agent`. */
  readonly contact?: string;
  /** How long the server may send nothing of use. */
  readonly timeoutMs?: number;
  /** With `false`, a busy server is an error at once, and is not waited for. */
  readonly waits?: boolean;
  readonly signal?: AbortSignal;
  /** @internal */
  readonly systemProxy?: ProxyFinder;
  /** @internal */
  readonly lookup?: LookupFunction;
  /** @internal Takes the place of the clock. */
  readonly sleep?: (ms: number) => Promise<void>;
}

/** By origin. Cancelling and starting again must not cut a wait short. */
const busyUntil = new Map<string, number>();

function isLoopback({ hostname }: URL): boolean {
  return isIPv4(hostname) ? hostname.startsWith('127.') : /^(localhost|\[::1\])$/.test(hostname);
}

/** The header gives seconds or a date. */
function waitAskedBy({ headers }: Reply): number {
  const asked = headers['retry-after'] ?? '';
  return (/^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now()) || 0;
}

export class Client {
  /** Called with the time at which a wait will end, and again when it has ended. */
  onWait?: (until: number | undefined) => void;
  private readonly base: URL;
  private readonly token?: string;
  private readonly userAgent: string;

  constructor(
    readonly service: Service,
    private readonly settings: ConnectionSettings,
    user?: string,
  ) {
    const { server = service.origin, contact = '' } = settings;
    const base = parseWebAddress(server);
    if (!base || base.username || base.password)
      throw new Error(
        "the server's address must start with http:// or https://, and hold no password",
      );
    this.base = base;
    const token = service.tokenVariable && (settings.token || process.env[service.tokenVariable]);
    this.token = token ? unwrap(parseToken(token)) : undefined;
    if (this.token && base.protocol === 'http:' && !isLoopback(base))
      throw new Error(`a token is not sent unencrypted; reach ${base.host} by https://`);
    const about = [
      service.wantsContact && user && `username: ${user}`,
      unwrap(parseContact(contact)) && `contact: ${contact.trim()}`,
    ].filter(Boolean);
    this.userAgent = `Kibitzer/${version}${about.length > 0 ? ` (${about.join('; ')})` : ''}`;
  }

  get site(): string {
    return this.base.origin === this.service.origin ? this.service.name : this.base.host;
  }

  /** @internal Returns `undefined` for 404 and 410, whose meaning only the caller knows. */
  async get(path: string, accept: string): Promise<Reply | undefined> {
    const { origin, pathname } = this.base;
    // chess.com documents its base with `/pub`, which its paths here start with too.
    let url = new URL(origin + pathname.replace(/(\/pub)?\/*$/, '') + path);
    for (let waits = 0, redirects = 0; ;) {
      await this.waitIfBusy();
      const reply = await this.send(url, accept);
      const { status, headers } = reply;
      if (status === 200) return reply;
      reply.close();
      if (status === 404 || status === 410) return undefined;
      if (status === 429 || (status === 503 && headers['retry-after']))
        this.noteBusy(reply, ++waits);
      else if (status >= 300 && status < 400 && headers.location)
        url = this.follow(url, headers.location, ++redirects);
      else throw this.failureOf(status);
    }
  }

  /** Says what the user can do about it. */
  refusal(cause: string): DownloadError {
    const { tokenVariable, wantsContact } = this.service;
    const advice = wantsContact
      ? `it wants ${this.settings.contact ? 'a working' : 'a'} contact address, such as your email`
      : tokenVariable && !this.token
        ? 'a token may help'
        : 'the token may have expired, or lack the right';
    return new DownloadError('refused', `${this.site} refused ${cause}; ${advice}`);
  }

  private async send(url: URL, accept: string): Promise<Reply> {
    const { timeoutMs = TIMEOUT_MS, signal, lookup, systemProxy } = this.settings;
    const headers: Record<string, string> = { 'User-Agent': this.userAgent, Accept: accept };
    if (this.token) headers.Authorization = `Bearer ${this.token}`;
    const proxy = await proxyFor(url, systemProxy);
    return Reply.to(url, { site: this.site, headers, timeoutMs, proxy, signal, lookup });
  }

  private follow(from: URL, location: string, redirects: number): URL {
    const to = parseWebAddress(location, from);
    if (to?.origin !== this.base.origin) {
      const place = to ? quote(to.origin, 80) : 'something that is no web address';
      throw new DownloadError(
        'refused',
        `${this.site} redirects to ${place}, and no other host is followed`,
      );
    }
    if (redirects > MAX_REDIRECTS)
      throw new DownloadError('unreadable', `${this.site} redirects in a circle`);
    return to;
  }

  private noteBusy(reply: Reply, waits: number): void {
    const ms = Math.max(LEAST_WAIT_MS * waits, waitAskedBy(reply));
    busyUntil.set(this.base.origin, Date.now() + ms);
    if (waits > MAX_WAITS) throw this.busy(ms);
  }

  private async waitIfBusy(): Promise<void> {
    const { signal } = this.settings;
    const until = busyUntil.get(this.base.origin) ?? 0;
    const ms = until - Date.now();
    if (ms <= 0) return;
    if (ms > LONGEST_WAIT_MS || this.settings.waits === false) throw this.busy(ms);
    this.onWait?.(until);
    await (this.settings.sleep?.(ms) ?? sleep(ms + 1, undefined, { signal }));
    busyUntil.delete(this.base.origin);
    this.onWait?.(undefined);
  }

  private busy(ms: number): DownloadError {
    const message = `${this.site} is busy and limits requests; try again in ${describeWait(ms)}`;
    return new DownloadError('busy', message);
  }

  private failureOf(status: number): DownloadError {
    const { site } = this;
    if (status === 401 && this.token)
      return new DownloadError(
        'refused',
        `${site} refused the token; make a new one, or go without`,
      );
    if (status === 401 || status === 403) return this.refusal(`the request (${status})`);
    if (status === 407)
      return new DownloadError(
        'refused',
        'the proxy wants a name and a password; put them in its address',
      );
    return status >= 500
      ? new DownloadError('busy', `${site} is busy or down (${status}); try again later`)
      : new DownloadError('refused', `${site} refused the request (${status})`);
  }
}
