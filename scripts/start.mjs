import { build, install } from './toolchain.mjs';

install();
build('bundle build');
// In this process rather than a child, so that signals reach the server.
process.argv.splice(2, 0, 'serve');
await import('../dist/cli.js');

// npm passes a SIGTERM only to the shell that it started, which dies and would leave the server behind.
const shell = process.ppid;
const watch = setInterval(() => {
  if (process.ppid === shell) return;
  clearInterval(watch);
  process.kill(process.pid, 'SIGTERM');
}, 200).unref();
