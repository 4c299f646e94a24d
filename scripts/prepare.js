// npm runs this when it packs the project, installs it from git, or installs the dependencies of a clone.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './lib/project.js';

const has = (path) => existsSync(join(root, path));
const installing = ['ci', 'install'].includes(process.env.npm_command);
// `npm ci --omit=dev`, or NODE_ENV=production: whoever left the compiler out does not want it brought back.
const compilerLeftOut = installing && has('node_modules') && !has('node_modules/typescript');

if (!compilerLeftOut) await import('./set-up.js');
