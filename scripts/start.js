// Serves the demo, first rebuilding what is stale in pkg/.
import { serveDemo } from './lib/demo-server.js';
import { buildPackage } from './lib/steps.js';
import { installNodeModules } from './lib/system.js';

installNodeModules();
await buildPackage();
serveDemo();
