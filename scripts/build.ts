import { buildAll, buildTypes } from './setup/build';

await Promise.all([buildAll(), buildTypes()]);
