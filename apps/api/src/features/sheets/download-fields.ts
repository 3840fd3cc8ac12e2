import type { FileFormat, Template } from '@paintloop/sheets';
import { builder } from '../../platform/graphql/builder.ts';
import { downloadPath } from '../../platform/http/download.ts';
import { enumOf } from './sheet-input.ts';

const HOW =
  'Fetch it with the same cookie or key. Add `?lang=zh` for Chinese headers, and `?delimiter=semicolon` for the CSV of German Excel.';

const FormatType = enumOf<FileFormat>('SheetFormat', 'The format of a download.', {
  csv: 'CSV in UTF-8.',
  xlsx: 'An Excel workbook.',
});

const TemplateType = enumOf<Template>(
  'SheetTemplate',
  "A file to fill in, with the plant's names already in it.",
  {
    order: 'An order in skids.',
    plan: 'An order in parts, with due laps.',
    catalogue: 'The whole catalogue; as CSV, its parts.',
    fixtures: 'Fixture stocks and parts per skid.',
    'colour-matrix': 'A from/to matrix of colours.',
    'category-matrix': 'A from/to matrix of categories.',
  },
);

for (const [type, stem, what] of [
  ['Order', 'order', 'the items'],
  ['RuleSet', 'rules', 'the current rules and costs'],
  ['RuleSetVersion', 'rules', 'the rules and costs'],
  ['Run', 'result', 'the result, once there is one,'],
] as const) {
  builder.prismaObjectField(type as 'Order', 'downloadPath', (t) =>
    t.string({
      description: `Where to download ${what} as a spreadsheet. ${HOW}`,
      args: { format: t.arg({ type: FormatType, required: true }) },
      resolve: ({ id }, { format }) => downloadPath(type, id, `${stem}.${format}`),
    }),
  );
}

builder.prismaObjectField('Plant', 'templatePath', (t) =>
  t.string({
    description: `Where to download a template. ${HOW}`,
    args: {
      template: t.arg({ type: TemplateType, required: true }),
      format: t.arg({ type: FormatType, required: true }),
    },
    resolve: ({ id }, { template, format }) => downloadPath('Plant', id, `${template}-template.${format}`),
  }),
);
