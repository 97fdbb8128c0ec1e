import { Command } from 'commander';
import { build, type Configuration } from 'electron-builder';
import { rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { FALLBACK_VERSION } from '../src-engine/cli/launcher/fallback-runtime';
import { ensureOfficial, fallbackElectron } from '../src-engine/cli/launcher/runtime';
import { warn } from '../src-engine/cli/output';
import { locateProgram } from '../src-engine/engines/discover';
import { packageRoot } from '../src-engine/storage/package-files';
import { buildAll } from './setup/build';
import { makeDeb } from './setup/deb';
import { FILE_TYPES } from './setup/file-types';

const { dir, deb, out, fallbackRuntime } = new Command('npm run package --')
  .option('--dir', 'make only the folder that runs, and no installer')
  .option('--deb', 'make that folder and a Debian package of it')
  .option('--out <folder>', 'where to put the build')
  .option('--fallback-runtime', `pack Electron ${FALLBACK_VERSION}, for testing; implies --dir`)
  .parse()
  .opts<{ dir?: boolean; deb?: boolean; out?: string; fallbackRuntime?: boolean }>();

function onFallback(): Configuration {
  warn(
    `packing Electron ${FALLBACK_VERSION}, which lacks current security fixes: do not release this build`,
  );
  return {
    electronDist: dirname(fallbackElectron()),
    electronVersion: FALLBACK_VERSION,
    // The fallback runtime has a loader that opens a checkout, which a packed app must not keep.
    afterExtract: ({ appOutDir }) =>
      rmSync(join(appOutDir, 'resources', 'app'), { recursive: true }),
  };
}

function onOfficial(): Configuration {
  if (!ensureOfficial())
    throw new Error(
      'the official Electron could not be downloaded; on Linux, "npm run package -- --fallback-runtime" makes a build to test with',
    );
  // The fallback is too old to have this fuse.
  return { electronFuses: { grantFileProtocolExtraPrivileges: false } };
}

if (deb && !locateProgram('dpkg-deb'))
  throw new Error('--deb needs dpkg-deb, from Debian or Ubuntu');
const runtime = fallbackRuntime ? onFallback() : onOfficial();
const output = out ? resolve(process.env.INIT_CWD ?? '', out) : join(packageRoot, 'dist');
await buildAll();
// These settings are added to those in `electron-builder.yml`.
await build({
  projectDir: packageRoot,
  dir: dir || deb || fallbackRuntime,
  publish: 'never',
  config: { ...runtime, fileAssociations: FILE_TYPES, directories: { output } },
});
const unpacked = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
if (deb) await makeDeb(join(output, unpacked), output);
