// Usage: set-up.mjs TASK...   Installs the libraries if need be, then brings turbo's tasks up to date.
import { build, install, markInstalled } from './toolchain.mjs';

// npm runs `prepare` at the end of an install of its own, which must not start another.
const isAfterInstall =
  process.env.npm_lifecycle_event === 'prepare' && ['install', 'ci'].includes(process.env.npm_command);
if (isAfterInstall) markInstalled();
else install();
build(process.argv.slice(2).join(' '));
