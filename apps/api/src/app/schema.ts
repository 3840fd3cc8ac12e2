import { builder } from '../platform/graphql/builder.ts';
import '../platform/graphql/errors.ts';
import '../platform/graphql/node.ts';
import '../features/plants/schema.ts';
import '../features/lines/schema.ts';
import '../features/catalogue/schema.ts';
import '../features/orders/schema.ts';
import '../features/rule-sets/schema.ts';
import '../features/runs/schema.ts';
import '../features/studies/schema.ts';
import '../features/releases/schema.ts';
import '../features/activity/schema.ts';
import '../features/audit/schema.ts';
import '../features/example/schema.ts';
import '../features/sheets/schema.ts';
import '../features/access/schema.ts';
import '../features/reporting/schema.ts';

export const schema = builder.toSchema();
