import { buildAll } from './setup/build';

await buildAll();
