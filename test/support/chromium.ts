import { accessSync, constants } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { type Browser, chromium, type LaunchOptions } from 'playwright-core';

const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function installedChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return [
    ...COMMANDS.flatMap((command) => folders.map((folder) => join(folder, command))),
    ...USUAL_PLACES,
  ].find(isExecutable);
}

/** A third party's headless build in an npm package, so that a machine with no browser can still run the tests. */
async function packagedChromium(): Promise<LaunchOptions> {
  const { default: packaged } = await import('@sparticuz/chromium');
  // A bare machine lacks the libraries too, which the package unpacks only when it takes itself to be on AWS.
  process.env.AWS_EXECUTION_ENV = 'nodejs20.x';
  const executablePath = await packaged.executablePath().finally(() => delete process.env.AWS_EXECUTION_ENV);
  const folder = dirname(executablePath);
  return {
    executablePath,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(folder, 'al2023', 'lib'),
      FONTCONFIG_PATH: join(folder, 'fonts'),
    },
  };
}

export async function findChromium(): Promise<LaunchOptions> {
  const executablePath = process.env.PAINTLOOP_CHROMIUM || installedChromium();
  if (executablePath) return { executablePath };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  throw new Error('No Chromium was found: name one in PAINTLOOP_CHROMIUM.');
}

export async function launchChromium(): Promise<Browser> {
  // Without a graphics card, imitating one takes longer than drawing directly.
  return chromium.launch({
    ...(await findChromium()),
    args: ['--disable-gpu', '--disable-software-rasterizer'],
  });
}
