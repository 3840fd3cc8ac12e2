import { message, parseWith, type Wording } from '@paintloop/model';
import { z } from 'zod';
import { actorOf, type Context, transact } from '../../platform/context.ts';
import { notify } from '../../platform/events/notify.ts';
import { parseJson, readJsonBody } from '../../platform/http/body.ts';
import { type Exchange, headersOf } from '../../platform/http/exchange.ts';
import { replyOf, sendJson, sendReply } from '../../platform/http/send.ts';
import {
  MalformedError,
  NotFoundError,
  type Refusal,
  UnauthenticatedError,
} from '../../platform/refusals.ts';
import { BAD_PASSWORD_LENGTH, COMPANY_PROVIDER } from './accounts.ts';
import type { AuthAt } from './auth.ts';
import { recordInEveryPlant } from './members.ts';
import { countAttempt } from './sign-in-attempts.ts';

const BODY_BYTES = 16 * 1024;

const signInSchema = z.object({ email: z.string().trim().toLowerCase(), password: z.string() });
const changeSchema = z.object({ currentPassword: z.string(), newPassword: z.string() });
const companySchema = z.object({
  callbackURL: z.string().default('/'),
  errorCallbackURL: z.string().optional(),
});

/**
 * The few routes of better-auth that Paintloop offers, each with only the fields that it needs.
 * The rest, sign-up among them, cannot be reached.
 */
export async function serveAuth(exchange: Exchange, context: Context, authAt: AuthAt): Promise<void> {
  const { request, response, url, address } = exchange;
  const { db, actor, services } = context;
  const { limits, oidc } = services.config;
  const route = `${request.method} ${url.pathname.replace('/api/auth', '')}`;

  async function call(body: object | undefined, withProvider = false): Promise<Response> {
    const headers = headersOf(exchange, ['cookie', 'user-agent', 'content-type']);
    const forwarded = new Request(url, { method: request.method, headers, body: JSON.stringify(body) });
    const answer = await authAt(url.origin, { withProvider }).handler(forwarded);
    if (answer.status >= 400) throw await refusalOf(answer);
    return answer;
  }

  /** better-auth's own reply holds the session's token, which scripts have no need to see. */
  function succeed(answer: Response): void {
    for (const cookie of answer.headers.getSetCookie()) response.appendHeader('set-cookie', cookie);
    sendJson(response, 200, { success: true });
  }

  async function provePassword(account: string, body: object): Promise<Response> {
    const takeBack = await countAttempt(db, limits.signInAttempts, { account, address });
    const answer = await call(body);
    await takeBack();
    return answer;
  }

  if (route === 'POST /sign-in/email') {
    const body = parseWith(signInSchema, await readJson(exchange));
    succeed(await provePassword(body.email, body));
  } else if (route === 'POST /sign-out') {
    request.headers['content-type'] = 'application/json';
    const answer = await call({});
    if (actor) await notify(db, 'access', actor.userId);
    succeed(answer);
  } else if (route === 'POST /change-password') {
    const { userId } = actorOf(context);
    const body = parseWith(changeSchema, await readJson(exchange));
    const answer = await provePassword(userId, { ...body, revokeOtherSessions: true });
    await transact(context, async (tx, author) => {
      await recordInEveryPlant(tx, author, userId, { action: 'member.passwordChanged' });
      await notify(tx, 'access', userId);
    });
    succeed(answer);
  } else if (oidc && route === 'POST /sign-in/social') {
    const body = parseWith(companySchema, await readJson(exchange));
    const answer = await call({ ...body, provider: COMPANY_PROVIDER, disableRedirect: true }, true);
    await sendReply(response, await replyOf(answer));
  } else if (oidc && route === `GET /callback/${COMPANY_PROVIDER}`) {
    const answer = await call(undefined, true);
    const landing = new URL(answer.headers.get('location') ?? '', url.origin).searchParams;
    const [cause, description] = [landing.get('error'), landing.get('error_description') ?? undefined];
    if (cause) services.log.warn({ cause, description }, 'A company sign-in was refused.');
    await sendReply(response, await replyOf(answer));
  } else {
    throw new NotFoundError(
      message('noRoute', { en: 'There is nothing at this address.', zh: '此地址不存在。' }),
    );
  }
}

async function readJson({ request }: Exchange): Promise<unknown> {
  return parseJson((await readJsonBody(request, BODY_BYTES)).toString(), 'body');
}

/** Puts better-auth's refusal in Paintloop's words and languages. */
async function refusalOf(answer: Response): Promise<Refusal | Error> {
  const { code } = (await answer.json().catch(() => ({}))) as { code?: string };
  switch (code) {
    case 'INVALID_EMAIL':
    case 'INVALID_EMAIL_OR_PASSWORD':
      return new UnauthenticatedError(
        message('wrongPassword', {
          en: 'The email address or the password is wrong.',
          zh: '邮箱或密码不正确。',
        }),
      );
    case 'INVALID_PASSWORD':
      return malformed(400, { en: 'The current password is wrong.', zh: '当前密码不正确。' });
    case 'PASSWORD_TOO_SHORT':
    case 'PASSWORD_TOO_LONG':
      return malformed(400, BAD_PASSWORD_LENGTH);
    case 'CREDENTIAL_ACCOUNT_NOT_FOUND':
      return malformed(400, {
        en: 'You use company sign-in, and have no password here.',
        zh: '您使用企业账号登录，在本系统中没有密码。',
      });
    case 'PROVIDER_NOT_FOUND':
      return malformed(502, {
        en: "The company's identity provider is not answering.",
        zh: '企业身份认证服务没有响应。',
      });
    case 'INVALID_CALLBACK_URL':
    case 'INVALID_ERROR_CALLBACK_URL':
      return malformed(400, {
        en: 'Sign-in can return only to a page of this site.',
        zh: '登录后只能返回本站的页面。',
      });
    default:
      return answer.status === 401
        ? new UnauthenticatedError()
        : new Error(`better-auth answered ${answer.status} ${code}.`);
  }
}

function malformed(status: number, wording: Wording): MalformedError {
  return new MalformedError(status, message('signInRefused', wording));
}
