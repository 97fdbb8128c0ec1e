import { app, protocol, session } from 'electron';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { builtFile } from '../src-engine/storage/package-files';

const SCHEME = 'app';
/** Set by `npm run dev`. A release build ignores it. */
const DEV_SERVER = import.meta.env.DEV ? process.env.ELECTRON_RENDERER_URL : undefined;
const ORIGIN = DEV_SERVER ?? `${SCHEME}://kibitzer`;

export const PAGE_URL = `${ORIGIN}/index.html`;

/** The split panes set the cursor through a style element, which may hold these texts only. */
const CURSOR_STYLES = [
  '',
  ...['ew', 'e', 'w', 'ns', 'n', 's'].map((way) => `*{cursor: ${way}-resize!important;}`),
];

function hashSource(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  `style-src 'self' ${CURSOR_STYLES.map(hashSource).join(' ')}`,
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export function isOwnUrl(url: string): boolean {
  return url.replace(/^ws:/, 'http:').startsWith(`${ORIGIN}/`);
}

async function serve({ url }: Request): Promise<Response> {
  const folder = builtFile('renderer');
  const path = join(folder, new URL(url).pathname);
  const type = MEDIA_TYPES[extname(path)];
  const body =
    type && path.startsWith(folder + sep) ? await readFile(path).catch(() => undefined) : undefined;
  if (!body) return new Response('', { status: 404 });
  return new Response(body, {
    headers: { 'content-type': type, 'content-security-policy': POLICY },
  });
}

/** Must run before the app is ready. A scheme of our own keeps the page away from `file:`. */
export function declarePage(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
  // WebRTC bypasses the request filter. This stops it from resolving hosts for TCP, and the policy
  // below blocks its UDP.
  const exception = DEV_SERVER ? `, EXCLUDE ${new URL(DEV_SERVER).hostname}` : '';
  app.commandLine.appendSwitch('host-resolver-rules', `MAP * ~NOTFOUND${exception}`);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp');
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-navigate', (event, url) => {
      // Hot reload navigates to the page itself.
      if (!DEV_SERVER || url !== PAGE_URL) event.preventDefault();
    });
  });
}

/** Serves the page, and shuts it off from the network and from every permission but to copy a picture. */
export function servePage(): void {
  protocol.handle(SCHEME, serve);
  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_contents, permission, decide) =>
    decide(isAllowed(permission)),
  );
  defaultSession.setPermissionCheckHandler((_contents, permission) => isAllowed(permission));
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) => {
    decide({ cancel: !isOwnUrl(url) && !/^(data|devtools):/.test(url) });
  });
}
