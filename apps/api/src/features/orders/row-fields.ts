import {
  isDetail,
  type OrderRow,
  ROW_FIELDS,
  ROW_FIELDS_OF,
  type RowField,
  type RowValueType,
} from '@paintloop/model';
import type { FieldMap, InputFieldsFromShape } from '@pothos/core';
import type { builder } from '../../platform/graphql/builder.ts';
import type { SentItem } from './part-rows.ts';

type Types = typeof builder.$inferSchemaTypes;

const SCALARS = {
  name: 'String',
  quantity: 'Int',
  text: 'String',
  lap: 'Int',
  time: 'String',
  cost: 'Float',
  weight: 'Float',
  flag: 'Boolean',
} as const satisfies Record<RowValueType, string>;

export const ROW_DESCRIPTIONS: Record<RowField, string> = {
  category: 'The name, code or alias of a category.',
  colour: 'The name, code or alias of a colour.',
  quantity: 'Skids in a sequence order, parts in a plan order.',
  reference: 'A part or order number.',
  dueLap: 'In a plan, the lap by whose end it must be painted; the last when null.',
  due: "In a plan, when it must be off the line, in ISO 8601. With no offset it is in the plant's time zone, and a date alone means the end of that day.",
  lateCost:
    "In a plan, the cost per part and begun lap late, in place of the rule set's. It lets the row be late.",
  holdingCost: "In a plan, the cost per part and whole lap early, in place of the rule set's.",
  priority: "In a plan, what each part that is short weighs, in place of 1 or the rule set's `rushPriority`.",
  mayBeLate:
    "In a plan, whether it may be painted late, at the rule set's `lateCost`. Otherwise what cannot be on time is left short.",
  rush: "In a plan, whether it is served first when not everything fits, by the rule set's `rushPriority`.",
};

/** An imported row is in the catalogue's names already. */
export const IMPORTED_ROW_DESCRIPTIONS: Record<RowField, string> = {
  ...ROW_DESCRIPTIONS,
  category: 'The category.',
  colour: 'The colour.',
  quantity: 'Skids in a sequence, parts in a plan.',
  dueLap: 'The lap by whose end it is painted.',
};

const isFlag = (field: RowField): boolean => ROW_FIELDS[field].type === 'flag';

export function rowFields<Row extends OrderRow>(
  t: PothosSchemaTypes.ObjectFieldBuilder<Types, Row>,
  descriptions: Record<RowField, string>,
): FieldMap {
  return Object.fromEntries(
    ROW_FIELDS_OF.plan.map((field) => [
      field,
      t.field({
        type: SCALARS[ROW_FIELDS[field].type],
        nullable: (isDetail(field) && !isFlag(field)) as true,
        description: descriptions[field],
        resolve: (row: OrderRow) => row[field] ?? (isFlag(field) ? false : null),
      }),
    ]),
  );
}

export function rowInputFields(
  t: PothosSchemaTypes.InputFieldBuilder<Types, 'InputObject'>,
): InputFieldsFromShape<Types, Omit<SentItem, 'partNumber'>, 'InputObject'> {
  return Object.fromEntries(
    ROW_FIELDS_OF.plan.map((field) => [
      field,
      t.field({
        type: SCALARS[ROW_FIELDS[field].type],
        required: field === 'quantity',
        description: ROW_DESCRIPTIONS[field],
      }),
    ]),
  ) as never;
}
