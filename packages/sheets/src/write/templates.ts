import type { Locale } from '@paintloop/model';
import { type Catalogue, EMPTY_CATALOGUE } from '../catalogue.ts';
import { writeCatalogue, writeFixtures, writeMatrix, writeOrder } from './inputs.ts';
import type { WriteOptions } from './output.ts';

export const TEMPLATES = [
  'order',
  'plan',
  'catalogue',
  'fixtures',
  'colour-matrix',
  'category-matrix',
] as const;
export type Template = (typeof TEMPLATES)[number];

function exampleCatalogue(locale: Locale): Catalogue {
  const [white, red, bumper, sill] =
    locale === 'zh'
      ? ['极地白', '宝石红', '前保A', '门槛B']
      : ['Polar white', 'Ruby red', 'Front bumper A', 'Sill B'];
  return {
    colours: [
      { name: white, code: 'W01', swatch: '#f4f4f0' },
      { name: red, code: 'R01', swatch: '#b3202c' },
    ],
    categories: [
      { name: bumper, code: 'FB-A', stock: 400, partsPerSkid: 6 },
      { name: sill, code: 'SL-B', stock: 219, partsPerSkid: 6 },
    ],
    parts: [
      { number: '001001', category: bumper, colour: white },
      { number: '001002', category: sill, colour: red },
    ],
  };
}

/** A file to fill in. It carries the plant's own names, or examples while the plant has none. */
export function writeTemplate(
  template: Template,
  options: WriteOptions,
  known: Catalogue = EMPTY_CATALOGUE,
): Promise<Uint8Array> {
  const example = exampleCatalogue(options.locale ?? 'en');
  const { colours } = known.colours.length > 0 ? known : example;
  const { categories } = known.categories.length > 0 ? known : example;
  switch (template) {
    case 'order':
    case 'plan': {
      const items = [12, 8].map((skids, index) => ({
        category: categories[index % categories.length].name,
        colour: colours[index % colours.length].name,
        quantity: template === 'plan' ? skids * 6 : skids,
      }));
      return writeOrder({ unit: template === 'plan' ? 'parts' : 'skids', items }, options);
    }
    case 'catalogue':
      return writeCatalogue(known.colours.length + known.categories.length > 0 ? known : example, options);
    case 'fixtures':
      return writeFixtures({ categories }, options);
    case 'colour-matrix':
    case 'category-matrix':
      return writeMatrix(
        (template === 'colour-matrix' ? colours : categories).map(({ name }) => name),
        options,
      );
  }
}
