import { fault, InputError } from '@paintloop/model';

/** Never from a flag, which other users of the machine could read in the process list. */
export async function readNewPassword(): Promise<string> {
  if (process.env.PAINTLOOP_PASSWORD !== undefined) return process.env.PAINTLOOP_PASSWORD;
  if (!process.stdin.isTTY) {
    throw new InputError([
      fault('', 'noPassword', {
        en: 'There is no terminal to ask for a password on. Set PAINTLOOP_PASSWORD.',
        zh: '没有可用于输入密码的终端。请设置 PAINTLOOP_PASSWORD。',
      }),
    ]);
  }
  const { default: ask } = await import('@inquirer/password');
  try {
    const password = await ask({ message: 'Password:', mask: true });
    return await ask({
      message: 'The same again:',
      mask: true,
      validate: (again) => again === password || 'The two passwords differ.',
    });
  } catch (error) {
    if (error instanceof Error && error.name === 'ExitPromptError') process.exit(130);
    throw error;
  }
}
