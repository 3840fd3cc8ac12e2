// Plain JavaScript with no libraries: this runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';

const INSTALLED_LOCK = 'node_modules/.paintloop-lock';

Object.assign(process.env, {
  PATH: `${resolve('node_modules/.bin')}${delimiter}${process.env.PATH}`,
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
});

/** Runs a command line of our own, and exits as it did if it fails. */
export function run(commandLine) {
  const { status } = spawnSync(commandLine, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the libraries, unless those of this lock file are already there. */
export function install() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    console.error(`Paintloop needs Node 20.19 or later, and this is ${process.versions.node}.`);
    process.exit(1);
  }
  if (existsSync(INSTALLED_LOCK) && readFileSync(INSTALLED_LOCK, 'utf8') === lockDigest()) return;
  console.log('Installing libraries…');
  run('npm install --no-save --include=dev --ignore-scripts --prefer-offline --loglevel=error');
  markInstalled();
}

export function markInstalled() {
  writeFileSync(INSTALLED_LOCK, lockDigest());
}

/** Runs the turbo tasks whose inputs have changed. Their output is shown only if they fail. */
export function build(tasks) {
  console.log('Building what has changed…');
  const { status, stdout, stderr } = spawnSync(`turbo run ${tasks} --output-logs=errors-only`, {
    shell: true,
    encoding: 'utf8',
  });
  if (status === 0) return;
  console.error(stdout, stderr);
  process.exit(status ?? 1);
}

function lockDigest() {
  return createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
}
