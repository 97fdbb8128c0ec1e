// Installs the Debian package on this system, and removes it again.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isRoot } from '../../src-engine/cli/launcher/system-packages';
import { packageRoot } from '../../src-engine/storage/package-files';
import { expect, test } from '../e2e/app';
import { openByCommand } from '../e2e/command';
import { expectSandboxedPage } from '../e2e/ordinary-user';
import { descendantsOf, processesWith, stillRunning } from '../support/processes';

const AS_NOBODY = ['--reuid=nobody', '--regid=nogroup', '--clear-groups'];
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: packageRoot, encoding: 'utf8', stdio: 'pipe' });
const hasWindow = (title) => spawnSync('xdotool', ['search', '--name', title]).status === 0;

function userIn(folder) {
  const home = join(folder, 'Zoë Müller');
  mkdirSync(home);
  writeFileSync(join(home, 'mes parties.pgn'), '1. e4 e5 *\n');
  writeFileSync(join(home, 'dames.pdn'), '1. 32-28 19-23 *\n');
  const { PATH, DISPLAY, XAUTHORITY } = process.env;
  if (XAUTHORITY) copyFileSync(XAUTHORITY, join(home, '.Xauthority'));
  run('chown', '-R', 'nobody', folder);
  const options = { cwd: home, env: { PATH, DISPLAY, HOME: home, LANG: 'C.UTF-8' } };
  return {
    home,
    env: options.env,
    start: (...command) =>
      spawn('setpriv', [...AS_NOBODY, ...command], { ...options, stdio: 'ignore' }),
  };
}

async function endApp({ home }) {
  const mains = processesWith('/opt/Kibitzer/kibitzer').filter(({ pid }) =>
    readFileSync(`/proc/${pid}/environ`, 'utf8').includes(`HOME=${home}\0`),
  );
  const all = mains.flatMap((main) => [main, ...descendantsOf(main.pid)]);
  for (const { pid } of all) spawnSync('kill', ['-KILL', String(pid)]);
  await expect.poll(() => stillRunning(all)).toEqual([]);
}

test('an ordinary user opens files by their association, inside the sandbox', async ({
  folder,
}) => {
  test.setTimeout(420_000);
  expect(isRoot(), 'installing a package takes root').toBe(true);
  expect(spawnSync('dpkg', ['-s', 'kibitzer']).status, 'Kibitzer is installed already').toBe(1);
  run('npm', 'run', 'package', '--', '--fallback-runtime', '--deb', '--out', folder);
  const deb = readdirSync(folder).find((name) => name.endsWith('.deb'));
  const user = userIn(folder);
  try {
    run('dpkg', '--install', join(folder, deb));
    expect(run('stat', '-c', '%U %a', '/opt/Kibitzer/chrome-sandbox')).toBe('root 4755\n');
    expect(run('desktop-file-validate', '/usr/share/applications/kibitzer.desktop')).toBe('');

    user.start('gio', 'open', 'mes parties.pgn');
    await expect.poll(() => hasWindow('^mes parties.pgn'), { timeout: 60_000 }).toBe(true);
    user.start('gio', 'open', 'dames.pdn');
    await expect.poll(() => hasWindow('^dames.pdn'), { timeout: 60_000 }).toBe(true);
    expectSandboxedPage(processesWith('/opt/Kibitzer/kibitzer --type=renderer'));

    await endApp(user);
    const { page, close } = await openByCommand('setpriv', user.env, {
      args: [...AS_NOBODY, 'kibitzer', '--no-sandbox'],
    });
    await expect(page.getByText("started without Chromium's sandbox")).toBeVisible().finally(close);
  } finally {
    await endApp(user);
    run('dpkg', '--purge', 'kibitzer');
  }
});
