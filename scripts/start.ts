import { openApp } from '../src-engine/cli/launcher/open-app';
import { buildAll } from './setup/build';

await buildAll();
// npm runs scripts in the package's folder, but file names are meant from where it was called.
process.exitCode = await openApp(process.argv.slice(2), process.env.INIT_CWD);
