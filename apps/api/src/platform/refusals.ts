import { type Message, message } from '@paintloop/model';

/** A request that is turned down for a reason that its caller may be told. */
export abstract class Refusal extends Error {
  /** The `extensions.code` of a GraphQL error, and the `code` of an HTTP one. */
  readonly kind: string = 'CONFLICT';
  readonly status: number = 409;
  readonly said: Message;

  constructor(said: Message) {
    super(said.message);
    this.said = said;
  }
}

export class UnauthenticatedError extends Refusal {
  override readonly kind = 'UNAUTHENTICATED';
  override readonly status = 401;

  constructor(
    said = message('notSignedIn', {
      en: 'Sign in, or send an API key as "Authorization: Bearer KEY".',
      zh: '请先登录，或以“Authorization: Bearer KEY”发送 API 密钥。',
    }),
  ) {
    super(said);
  }
}

/** Also what belongs to another plant, so that the two cannot be told apart. */
export class NotFoundError extends Refusal {
  override readonly kind = 'NOT_FOUND';
  override readonly status = 404;

  constructor(
    said = message('notFound', {
      en: 'This does not exist, or it belongs to another plant.',
      zh: '该内容不存在，或属于其他工厂。',
    }),
  ) {
    super(said);
  }
}

export class ForbiddenError extends Refusal {
  override readonly kind = 'FORBIDDEN';
  override readonly status = 403;
}

export class ConflictError extends Refusal {}

/** A request that is not in a form that its route takes. */
export class MalformedError extends Refusal {
  override readonly kind = 'BAD_REQUEST';
  override readonly status: number;

  constructor(status: number, said: Message) {
    super(said);
    this.status = status;
  }
}

export class LimitError extends Refusal {
  override readonly kind = 'LIMIT_EXCEEDED';
  override readonly status: number;
  readonly retryAfterSeconds: number | undefined;

  constructor(said: Message, options: { status?: number; retryAfterSeconds?: number } = {}) {
    super(said);
    this.status = options.status ?? 429;
    this.retryAfterSeconds = options.retryAfterSeconds;
  }
}
