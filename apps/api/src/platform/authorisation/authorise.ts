import { message, type Wording } from '@paintloop/model';
import type { GraphQLSchema } from 'graphql';
import { actorOf, type Context } from '../context.ts';
import type { Db } from '../database/client.ts';
import type { Reference } from '../ids.ts';
import { ForbiddenError, NotFoundError } from '../refusals.ts';
import { type Actor, administersAnyPlant, covers, isStanding, type Standing } from './actor.ts';

/**
 * Who may do something. A standing is one in the plant that the request's ids belong to. `PERSON` is
 * anyone with a session, so not a key; `ANY_ADMIN` is a person who administers some plant.
 */
export type Access = Standing | 'PUBLIC' | 'PERSON' | 'ANY_ADMIN';

interface Requirement {
  access: Access;
  references: readonly Reference[];
  /** The plant of the object whose field is asked for. */
  within?: string;
}

/**
 * The one decision behind every field, subscription and download: all that is named lies in one
 * plant, and the caller holds the role there.
 * @returns that plant's id, if there is one
 * @throws UnauthenticatedError, NotFoundError or ForbiddenError
 */
export async function authorise(
  context: Context,
  schema: GraphQLSchema,
  { access, references, within }: Requirement,
): Promise<string | undefined> {
  if (access === 'PUBLIC' && references.length === 0) return undefined;
  const actor = actorOf(context);
  if ((access === 'PERSON' || access === 'ANY_ADMIN') && actor.apiKeyId) throw forbidden(NOT_FOR_KEYS);
  if (access === 'ANY_ADMIN' && !administersAnyPlant(actor)) throw forbidden(ADMINS_ONLY);

  const plants = new Set(await plantsOf(context.db, schema, references));
  if (within) plants.add(within);
  if (plants.size === 0 && !isStanding(access)) return undefined;
  const [plantId] = plants;
  if (plants.size !== 1) throw new NotFoundError();
  requireRole(actor, plantId, isStanding(access) ? access : 'VIEWER');
  return plantId;
}

/** @throws NotFoundError outside the actor's plants, and ForbiddenError below the role */
export function requireRole(actor: Actor, plantId: string, needed: Standing): void {
  const held = actor.roles.get(plantId);
  if (!held) throw new NotFoundError();
  if (covers(held, needed)) return;
  if (needed === 'ADMIN') throw forbidden(actor.apiKeyId ? NOT_FOR_KEYS : ADMINS_ONLY);
  if (held === 'OPERATOR' || (held === 'STATION' && needed !== 'OPERATOR')) throw forbidden(STATION_ONLY);
  throw forbidden(actor.apiKeyId ? READ_ONLY_KEY : VIEWERS_ONLY_LOOK);
}

/** The Prisma model behind a GraphQL type, if its rows belong to a plant. People belong to none. */
export function plantModelOf(type: {
  extensions?: Readonly<Record<string, unknown>> | null;
}): string | undefined {
  const model = type.extensions?.pothosPrismaModel as string | undefined;
  return model === 'User' ? undefined : model;
}

interface PlantTable {
  findMany(query: object): Promise<{ plantId: string }[]>;
}

async function plantsOf(db: Db, schema: GraphQLSchema, references: readonly Reference[]): Promise<string[]> {
  const idsByModel = new Map<string, Set<string>>();
  for (const { typename, id } of references) {
    const model = plantModelOf(schema.getType(typename) ?? {});
    if (!model) throw new NotFoundError();
    idsByModel.set(model, (idsByModel.get(model) ?? new Set()).add(id));
  }
  const plants = await Promise.all(
    [...idsByModel].map(async ([model, ids]) => {
      if (model === 'Plant') return [...ids];
      const table: PlantTable = Reflect.get(db, model[0].toLowerCase() + model.slice(1));
      const rows = await table.findMany({ where: { id: { in: [...ids] } }, select: { plantId: true } });
      if (rows.length < ids.size) throw new NotFoundError();
      return rows.map(({ plantId }) => plantId);
    }),
  );
  return plants.flat();
}

function forbidden(wording: Wording): ForbiddenError {
  return new ForbiddenError(message('forbidden', wording));
}

const ADMINS_ONLY = { en: 'Only an admin may do this.', zh: '只有管理员才能执行此操作。' };
const NOT_FOR_KEYS = {
  en: 'An API key may not do this. Sign in to the dashboard.',
  zh: 'API 密钥不能执行此操作，请登录后再试。',
};
const READ_ONLY_KEY = { en: 'This key may only read.', zh: '此密钥只有读取权限。' };
const STATION_ONLY = {
  en: 'Operators can use the loading stations and nothing else.',
  zh: '操作员只能使用上件工位。',
};
const VIEWERS_ONLY_LOOK = {
  en: 'Viewers cannot change anything. Ask an admin to make you a planner.',
  zh: '查看者不能进行修改。请联系管理员将您设为计划员。',
};
