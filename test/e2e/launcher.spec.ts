// Starting the app on Linux as users meet it: not as root, with or without a sandbox, behind a proxy.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { ensureElectron, installedOfficial } from '../../src-engine/cli/launcher/runtime';
import { builtFile } from '../../src-engine/storage/package-files';
import { expect, test } from './app';
import { expectDepth } from './cards';
import { expectSandboxedPage, hasNamespaces, openAsUser } from './ordinary-user';

test.skip(process.platform !== 'linux' || process.arch !== 'x64', 'these are for Linux on x64');

const CLI = builtFile('main', 'cli.cjs');

test('an ordinary user gets the page inside the sandbox', async ({ folder }) => {
  test.skip(!hasNamespaces, 'this system has no user namespaces');
  const env = { ...process.env, KIBITZER_HOME: join(folder, 'Échecs et dames') };
  const { page, close } = await openAsUser([process.execPath, CLI], env);
  try {
    await page.getByRole('button', { name: 'Analyse', exact: true }).click();
    await expectDepth(page.getByRole('region', { name: 'Built-in' }), 5);
    expectSandboxedPage();
  } finally {
    await close();
  }
});

test('where there can be no sandbox, the command that sets one up is printed', ({ folder }) => {
  test.skip(!hasNamespaces, 'this system has no user namespaces');
  // A user who has no id in their namespace may not make another.
  const { status, stderr } = spawnSync('unshare', ['--user', process.execPath, CLI], {
    env: { ...process.env, KIBITZER_HOME: folder },
    encoding: 'utf8',
    timeout: 60_000,
  });
  const helper = join(ensureElectron(), '..', 'chrome-sandbox');
  expect(stderr).toContain(`sudo chown root:root '${helper}' && sudo chmod 4755 '${helper}'`);
  expect(status).toBe(1);
});

test('the download uses the proxy, says why it failed, and asks before falling back', async ({
  folder,
}) => {
  test.skip(Boolean(installedOfficial()), 'the official Electron is here already');
  const asked = [];
  const proxy = createServer().on('connect', ({ url }, socket) => {
    asked.push(url);
    socket.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  const { port } = proxy.address();
  const env = {
    PATH: process.env.PATH,
    HOME: folder,
    ELECTRON_MIRROR: `https://127.0.0.1:${port}/`,
    npm_config_https_proxy: `http://127.0.0.1:${port}`,
  };
  const terminal = spawn('script', ['-qec', `'${process.execPath}' '${CLI}'`, '/dev/null'], {
    env,
  });
  let screen = '';
  terminal.stdout.on('data', (text) => (screen += text));
  try {
    await expect.poll(() => screen).toContain('without current security fixes? [y/N]');
    terminal.stdin.write('n\n');
    const [status] = await once(terminal, 'close');
    expect(status).not.toBe(0);
  } finally {
    terminal.kill();
    proxy.close();
  }
  expect(asked).toContain(`127.0.0.1:${port}`);
  expect(screen).toMatch(/the download failed: .*407/);
  expect(existsSync(join(folder, '.cache', 'kibitzer'))).toBe(false);
});
