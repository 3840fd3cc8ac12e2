import { builder } from './builder.ts';
import './errors.ts';
import './node.ts';
import '../plants/schema.ts';
import '../lines/schema.ts';
import '../catalogue/schema.ts';
import '../orders/schema.ts';
import '../rule-sets/schema.ts';
import '../runs/schema.ts';
import '../studies/schema.ts';
import '../releases/schema.ts';
import '../audit/schema.ts';
import '../example/schema.ts';
import '../sheets/schema.ts';
import '../access/schema.ts';
import '../reporting/schema.ts';

export const schema = builder.toSchema();
