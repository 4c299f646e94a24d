// Takes a clone, fresh or not, to a current dist/. It runs before any dependency is installed, so it imports none.
import { buildPages, buildServer } from './lib/build.js';
import { install } from './lib/install.js';

install();
buildServer();
buildPages();
