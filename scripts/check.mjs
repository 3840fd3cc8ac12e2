// Usage: check.mjs TASK... [TURBO'S OPTIONS]   Installs the libraries if need be, then runs the checks whose inputs have changed.
import { install, run } from './toolchain.mjs';

install();
// One at a time, since each of them uses every core.
const options = '--concurrency=1 --continue=dependencies-successful --output-logs=new-only';
run(`turbo run ${options} ${process.argv.slice(2).join(' ')}`);
