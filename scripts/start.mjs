import { build, install } from './toolchain.mjs';

install();
build('bundle build');
// In this process rather than a child, so that signals reach the server.
process.argv.splice(2, 0, 'serve');
await import('../dist/cli.js');
