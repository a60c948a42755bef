import { testApp } from './support/example.js';
import { installExample } from './support/npm.js';
import { startSite } from './support/site.js';

testApp('plain HTML', await startSite(installExample('html')));
