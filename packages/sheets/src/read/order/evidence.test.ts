import { describe, expect, test } from 'vitest';
import { columnSummary } from '../../tables/column-summary.ts';
import { codesOf, contentOf, itemsOf, placesOf } from '../../testing/readings.ts';
import { readOrder } from './index.ts';

/** Rows are written with " | " between them. */
const csv = (text) => text.replaceAll(' | ', '\n');
const read = (text, options = {}) => readOrder(csv(text), { unit: 'skids', ...options });
const skidsOf = async (text, options = {}) =>
  contentOf(await read(text, options)).items.map(({ quantity }) => quantity);
const namesOf = async (text, options = {}) =>
  (await itemsOf(csv(text), options)).map(([category, colour]) => `${category} ${colour}`);
const noticeOf = async (text, code, options = {}) =>
  (await read(text, options)).notices.find((notice) => notice.code === code)?.message;

/** The skids that each answer to the file's one question gives. */
async function answersOf(text, words) {
  const { questions } = await read(text);
  expect(questions).toHaveLength(1);
  const [{ option, field, choices, message }] = questions;
  expect(message).toContain(words);
  return Promise.all(
    choices.map(({ value }) => skidsOf(text, { [option]: field ? { [field]: value } : value })),
  );
}

describe('the column of quantities', () => {
  test.each([
    ['Product,Colour,Qty,Pcs/carrier | Bumper,White,40,6 | Sill,Red,30,12', [7, 3]],
    ['Teil;Farbe;Stk/Gestell;Menge | Grill;Weiß;6;40 | Schweller;Rot;12;30', [7, 3]],
    ['Pièce;Couleur;Quantité;Pièces par balancelle | Capot;Blanc;40;6 | Aile;Rouge;30;12', [7, 3]],
    ['产品名称,颜色,每挂件数,数量 | 前保,白,6,40 | 门槛,红,12,30', [7, 3]],
    ['产品名称,颜色,计划数量,件/箱 | 前保,白,40,6 | 门槛,红,30,12', [40, 30]],
    ['Díl;Barva;Ks/balení;Množství | Práh;Bílá;6;40 | Mřížka;Černá;12;30', [40, 30]],
    ['Part,Colour,Pcs/dolly,Qty | Bumper,White,6,40 | Sill,Red,12,30', [40, 30]],
    ['Product,Colour,Qty to Manufacture,Amount | Bumper,White,4,480 | Sill,Red,3,150', [4, 3]],
    ['Product,Colour,Amount (EUR),Pcs to paint | Bumper,White,480,4 | Sill,Red,150,3', [4, 3]],
    [
      'Skid,Part,Colour | 101,Bumper,White | 102,Bumper,White | 103,Sill,Red | 104,Grille,Black',
      [1, 1, 1, 1],
    ],
    [
      'Skid,Part,Colour,Qty | 1,Bumper,White,6 | 2,Bumper,White,6 | 3,Sill,Red,4 | 4,Grille,Black,6',
      [1, 1, 1, 1],
    ],
    ['滑橇,零件,颜色 | 001,前保,白 | 002,前保,白 | 003,门槛,红', [1, 1, 1]],
    ['Warenträger;Teil;Farbe | WT-07;Grill;Weiß | WT-02;Grill;Rot', [1, 1]],
    [
      'Order,Material description,Colour,Target quantity | 1001,Bumper,White,40 | 1002,Sill,Red,25 | 1003,Bumper,White,60',
      [40, 25, 60],
    ],
    ['Pieza;Color;Cantidad | Parachoques;Blanco;40 | Estribo;Rojo;25 | Rejilla;Negro;60', [40, 25, 60]],
    [
      'Auftrag;Bezeichnung;Farbe;Gesamtmenge | 1001;Stossfänger;Weiss;1.200 | 1002;Schweller;Rot;250 | 1003;Grill;Schwarz;60',
      [1200, 250, 60],
    ],
    ['Nazwa;Kolor;Ilość wykonana;Ilość do wyprodukowania | Próg;Biały;5;40 | Próg;Biały;0;25', [40, 25]],
    ['品番,品名,塗装色,指示数,在庫数量 | A1,バンパー,白,40,7 | A2,グリル,黒,25,9', [40, 25]],
    ['存货编码,存货名称,颜色,入库数量,生产数量 | 01,前保,白,3,40 | 02,门槛,红,0,25', [40, 25]],
    ['AUFNR,MAKTX,Colour,GAMNG,GMEIN | 1000412,Bumper,White,40,ST | 1000413,Sill,Red,25,ST', [40, 25]],
    ['Part,Colour,Qty,Parts in box | A,Red,40,6 | B,Blue,30,12', [40, 30]],
    ['Part,Colour,Skid ID | A,Red,17 | B,Blue,4', [1, 1]],
    ['Parts,Colour,Qty | Bumper,White,4 | Sill,Red,3', [4, 3]],
    ['Désignation;Teinte;Nombre | Capot;Blanc;4 | Aile;Rouge;3', [4, 3]],
  ])('%s', async (text, skids) => expect(await skidsOf(text)).toEqual(skids));

  test.each([
    [
      'Part,Colour,Zu lackieren | Sill,Red,40 | Door,Red,25 | Sill,Red,60',
      '"Zu lackieren"',
      [
        [40, 25, 60],
        [1, 1, 1],
      ],
    ],
    [
      'Part,Colour,Lot,Amount | Sill,Red,4,480 | Door,Red,3,150',
      '"Lot" and "Amount"',
      [
        [4, 3],
        [480, 150],
        [1, 1],
      ],
    ],
    [
      'Part,Colour,Price,Amount | Sill,Red,120,480 | Door,Red,50,150',
      '"Amount"',
      [
        [480, 150],
        [1, 1],
      ],
    ],
    [
      'Part,Colour,Soll qty,Plan qty | Sill,Red,4,5 | Door,Red,3,3',
      'C ("Soll qty")',
      [
        [4, 3],
        [5, 3],
      ],
    ],
    [
      'Skid,Part,Colour | 112,Sill,Red | 104,Door,Red | 109,Door,Blue',
      'count skids, or number',
      [
        [112, 104, 109],
        [1, 1, 1],
      ],
    ],
    [
      'Skid,Part,Colour,Qty | 17,Sill,Red,6 | 4,Door,Red,2',
      '"Qty"',
      [
        [17, 4],
        [6, 2],
      ],
    ],
    [
      'Part,Colour,Mon,Tue,Wed | Bumper,White,10,,12 | Sill,Red,,8,6 | Grille,Black,5,5,',
      '"Mon"',
      [
        [22, 14, 10],
        [22, 14, 10],
        [10, 5],
      ],
    ],
    ['零件,颜色,3月9日,3月10日,合计 | 前保,白,10,12,22 | 前保,白,,8,8', '"3月9日"', [[22, 8], [22, 8], [10]]],
    ['Teil;Farbe;Menge KW 11;Menge KW 12 | Grill;Rot;4;6', 'give no dates', [[10], [4]]],
    [
      'Couleur;lundi;mardi | Blanc;4;6 | Rouge;1;2',
      '"lundi"',
      [
        [10, 3],
        [10, 3],
        [4, 1],
      ],
    ],
    ['Part,Colour,Qty,, | ,,9-Mar,10-Mar,11-Mar | Sill,Red,1,2,4', '"9-Mar"', [[7], [7], [1]]],
    [
      'Part,Colour,Number | A,Red,40 | B,Blue,25',
      '"Number"',
      [
        [40, 25],
        [1, 1],
      ],
    ],
  ])('asks about %s', async (text, words, answers) => expect(await answersOf(text, words)).toEqual(answers));

  test('a numbered skid holds its quantity, in a plan', async () => {
    expect(await skidsOf('Skid,Colour,Qty | 1,White,6 | 2,Red,4', { unit: 'parts' })).toEqual([6, 4]);
  });
});

describe('rows that are no items', () => {
  test.each([
    [
      '| |Material description|Colour|Order quantity|Unit|\n| |Bumper|White|40|PC|\n| |Sill|White|20|PC|\n|*||White|60|PC|\n| |Grille|Red|25|PC|\n| |Bumper|Red|5|PC|\n|*||Red|30|PC|\n|**|||90|PC|',
      [40, 20, 25, 5],
    ],
    [
      'Order,Category,Colour,Skids | 1001,Bumper,White,4 | 1002,Sill,White,2 | Subtotal,,White,6 | 1003,Grille,Red,5 | 1004,Bumper,Red,1 | Subtotal,,Red,6',
      [4, 2, 5, 1],
    ],
    [
      'Order,Material description,Colour,Order quantity (GMEIN) | 1001,Bumper,White,40 | 1002,Sill,White,20 | ,,White,60 | 1003,Grille,Red,25 | 1004,Bumper,Red,5 | ,,Red,30',
      [40, 20, 25, 5],
    ],
    ['Díl;Barva;Množství | Práh;Bílá;4 | Kryt;Bílá;2 | ;Bílá;6 | Práh;Černá;5 | ;Černá;5 | ;;11', [4, 2, 5]],
    [
      'Part,Colour,Qty | Sill,Red,4 | Door,Red,2 | Yhteensä,,6 | Sill,Blue,5 | Door,Blue,3 | Yhteensä,,8',
      [4, 2, 5, 3],
    ],
    ['Pièce;Couleur;Qté | Capot;Blanc;4 | Aile;Blanc;2 | Sous-total Blanc;Blanc;6 | Aile;Noir;5', [4, 2, 5]],
    [
      'Order,Part,Colour,Qty | 7,Sill,Red,4 | 8,Sill,Red,2 | ,Sill,Red,6 | 9,Door,Red,5 | ,Door,Red,5',
      [4, 2, 5],
    ],
    ['Part,Colour,Qty | Sill,Red,1 | ,Blue,2 | ,,3 | Door,Red,3 | ,Blue,4 | ,,7', [1, 2, 3, 4]],
    ['品名,色,数量 | バンパー,白,4 | グリル,白,2 | 白 小計,,6 | 総計,,6', [4, 2]],
    [
      'Reference,Product,Colour,Quantity | White (2),,,60 | MO/1,Bumper,White,40 | MO/2,Sill,White,20 | Red (1),,,25 | MO/3,Sill,Red,25',
      [40, 20, 25],
    ],
    [
      'Product,Colour,Quantity | Blanco (2),,60 | Capó,Blanco,40 | Aleta,Blanco,20 | Rojo (1),,25 | Aleta,Rojo,25',
      [40, 20, 25],
    ],
    ['Teil;Farbe;Menge | Frühschicht;; | Grill;Rot;4 | Spätschicht;; | Grill;Blau;3', [4, 3]],
    ['Part,Colour,Qty | Sill,Red,4 | Customer: Acme,, | Door,Red,3', [4, 3]],
    [
      'Paint orders page 1,, | Category,Colour,Skids | Bumper,White,4 | ,, | Paint orders page 2,, | Category,Colour,Skids | Sill,Red,3',
      [4, 3],
    ],
    [
      '喷涂计划,, | 类别,颜色,数量 | 前保,白,4 | 第 1 页 共 2 页,, | 喷涂计划,, | 类别,颜色,数量 | 门槛,红,3',
      [4, 3],
    ],
    [
      'Lackierliste;09.03.2027;Blatt 1 | Teil;Farbe;Menge | Grill;Rot;4 | Lackierliste;09.03.2027;Blatt 2 | Grill;Blau;3',
      [4, 3],
    ],
    ['Category,Colour,Quantity | ,,(pcs) | Bumper,White,40 | Sill,Red,25', [40, 25]],
    ['Część;Kolor;Ilość;Waga | -;-;szt.;kg | Próg;Biały;40;2 | Klapa;Czarny;25;3', [40, 25]],
    ['Plan,Page,1 | Part,Colour,Qty | A,White,4 | Plan,Page,2 | Part,Colour,Qty | B,Red,3', [4, 3]],
    ['Category,Colour,Qty | 类别,颜色,数量 | Sill,Red,4', [4]],
  ])('%s', async (text, skids) => expect(await skidsOf(text)).toEqual(skids));

  test('a row of units says what is counted', async () => {
    expect(await skidsOf('Category,Colour,Quantity | ,,[pcs] | Sill,Red,12', { partsPerSkid: 6 })).toEqual([
      2,
    ]);
  });

  test('in an outline, rows take the name of their heading', async () => {
    const names = ['Sill White', 'Door White', 'Sill Red'];
    expect(await namesOf('Colour,Part,Qty | White,,6 | ,Sill,4 | ,Door,2 | Red,,5 | ,Sill,5')).toEqual(names);
    expect(await namesOf('Colour,Part,Qty | White,, | ,Sill,4 | ,Door,2 | Red,, | ,Sill,5')).toEqual(names);
  });

  test.each([
    [
      'Part,Colour,Qty | Sill,Red,4 | ,Red,4 | Door,Blue,3 | ,Blue,3',
      [
        [4, 3],
        [4, 4, 3, 3],
      ],
    ],
    [
      'Colour,Qty | Red,4 | Blue,3 | White,2 | Yhteensä,9',
      [
        [4, 3, 2],
        [4, 3, 2, 9],
      ],
    ],
    [
      'Category,White,Red,Kaikki | Sill,4,2,6',
      [
        [4, 2],
        [4, 2, 6],
      ],
    ],
    [
      'Part,Colour,Qty | A,White,4 | B,White,2 | All,White,6 | A,Red,5 | B,Red,2 | All,Red,7',
      [
        [4, 2, 5, 2],
        [4, 2, 6, 5, 2, 7],
      ],
    ],
  ])('asks whether %s has a total', async (text, answers) =>
    expect(await answersOf(text, 'total')).toEqual(answers),
  );
});

describe('grids', () => {
  test.each([
    'Category,White,Red,Total qty | Bumper,4,2,6 | Sill,3,1,4',
    'Díl;Bílá;Červená;Celkem ks | Práh;4;2;6 | Kryt;3;1;4 | Celkem;7;3;10',
    'Part,Kaikki,Polar,Ruby | Bumper,6,4,2 | Sill,4,3,1 | Kaikki,10,7,3',
    '类别,白,红,数量 | 前保,4,2,6 | 门槛,3,1,4',
    'Category,White,Red,Unit price,Stock | Bumper,4,2,120,9 | Sill,3,1,50,2',
  ])('%s', async (text) => expect(await skidsOf(text)).toEqual([4, 2, 3, 1]));

  test.each([
    'order,due_hour,number,product | 1,24,50,14 | 2,48,60,92 | 3,48,55,18',
    'Teil;Woche;Menge | Grill;11;40 | Schweller;12;25',
    'Part,Delivery date,Lot | Sill,46455,40 | Door,46456,25',
    'Part,Mon,Tue | Sill,4,2 | Door,3,1',
    'tilaus,tunti,kpl2,tuote | 1,24,50,14 | 2,48,60,92',
  ])('%s is not taken for one', async (text) => {
    expect((await read(text)).questions[0].message).toMatch(/colour/i);
  });
});

describe('categories', () => {
  test.each([
    'Order,Item,Material,Material description,Colour,Order quantity | 1001,10,A-1,Bumper,White,4 | 1001,20,A-2,Sill,Red,3',
    'Artikel;Bezeichnung;Farbe;Menge | 4711.01;Bumper;White;4 | 4712.01;Sill;Red;3',
    'Product,Description,Colour,Qty | P-100,Bumper,White,4 | P-200,Sill,Red,3',
    'Nombre;Color;Cantidad | Bumper;White;4 | Sill;Red;3',
  ])('%s', async (text) => expect(await namesOf(text)).toEqual(['Bumper White', 'Sill Red']));

  test('numbers beside unknown names are asked about, unless the catalogue knows them', async () => {
    const text = 'Item,Nimike,Colour,Qty | 10,Bumper,White,4';
    expect((await read(text)).questions).toMatchObject([
      { field: 'category', choices: [{ value: 'B' }, { value: 'A' }] },
    ]);
    const catalogue = { colours: [], parts: [], categories: [{ name: 'Sill', code: '10' }] };
    expect(await itemsOf(csv(text), {}, catalogue)).toEqual([['Sill', 'White', 4]]);
  });
});

describe('columns that change the meaning', () => {
  test.each([
    [
      'Order,Category,Colour,Skids,Status | 1,Bumper,White,4,Released | 2,Sill,Red,30,Cancelled | 3,Grille,Black,2,Done',
      '"Cancelled" and "Done"',
    ],
    [
      'Part,Colour,Qty,System status | A,White,4,REL PRT PCNF | B,Red,30,REL DLFL | C,Black,2,TECO CNF',
      '"System status"',
    ],
    ['物料名称,颜色,数量,业务状态 | 前保,白,4,未完工 | 门槛,红,30,作废 | 格栅,黑,2,结案', '"结案"'],
    ['Part,Colour,Qty,Vaihe | A,White,4,Open | B,Red,30,Cancelled | C,Black,2,Closed', '"Vaihe"'],
  ])('finished rows are asked about in %s', async (text, words) => {
    expect(await answersOf(text, words)).toEqual([[4], [4, 30, 2]]);
  });

  test('cancelled rows are left out, unknown statuses are named, and a filter keeps its own', async () => {
    const text = 'Díl;Barva;Počet;Stav | Práh;Bílá;4;Nový | Kryt;Bílá;9;Zrušeno | Kryt;Černá;2;Čeká';
    expect(await skidsOf(text)).toEqual([4, 2]);
    expect(await noticeOf(text, 'statusLeftOut')).toBe('Left out because "Stav" is "Zrušeno": row 3.');
    expect(await noticeOf(text, 'statusesRead')).toContain('"Nový" and "Čeká"');
    expect(await skidsOf(text, { keepStatuses: ['nový'] })).toEqual([4]);
  });

  test('a filter with no column to work on is a question', async () => {
    const { questions } = await read('Colour,Qty,Vaihe | Red,4,A', { keepStatuses: ['A'] });
    expect(questions).toMatchObject([{ option: 'columns', field: 'status' }]);
  });

  test('a blank name repeats that of a row that is left out', async () => {
    const text = 'Part,Colour,Qty,Status | Sill,Red,1,Open | Door,Red,2,Cancelled | ,Blue,5,Open';
    expect(await namesOf(text, { fillDown: true })).toEqual(['Sill Red', 'Door Blue']);
  });

  test.each([
    'Category,Colour,Quantity,Unit | Bumper,White,40,pcs | Sill,Red,3,box | Mirror,Red,5,pair',
    '类别,颜色,需求量,单位 | 前保,白,40,件 | 门槛,红,3,箱 | 后视镜,红,5,对',
    'Teil;Farbe;Menge; | Grill;Rot;40;ST | Kappe;Rot;3;Karton | Spiegel;Rot;5;Paar',
  ])('mixed units are faults in %s', async (text) => {
    expect(placesOf(await read(text))).toEqual(['C3 mixedUnits', 'C4 mixedUnits']);
  });

  test('one unit that is no part is pointed out', async () => {
    expect(await noticeOf('Colour,Qty,UoM | Red,3,box', 'unitsNotConverted')).toContain('"box"');
  });

  test('a sequence says that it has no due dates, whatever they are', async () => {
    const text = 'Category,Colour,Skids,Due date | Bumper,White,4,2026-03-09 | Sill,Red,3,soon';
    expect(await noticeOf(text, 'dueDatesIgnored')).toMatch(/not to sequences.*"Due date"/);
    expect(await skidsOf(text, { columns: { due: 'D' } })).toEqual([4, 3]);
  });
});

test.each([
  ['Part,Colour,Skids | A,Red,1 | B,Red,2 | C,Red,3', [1, 2, 3]],
  ['Part,Colour,Skid | A,Red,4 | B,Red,3 | C,Red,9', [4, 3, 9]],
  ['No.,Part,Colour,Qty,Price | 1,A,Red,100,5 | 2,B,Red,101,7 | 3,C,Red,102,9', [100, 101, 102]],
  ['Part,Colour,Amount,Line | A,Red,40,2 | B,Red,20,1', [40, 20]],
  ['Part,Colour,Qty | Sill,Red,6 | ,Blue,6 | Door,Red,6 | ,Blue,6', [6, 6, 6, 6]],
  ['Order,Part,Colour,Qty | 7,Sill,Red,4 | 8,Door,Red,2 | ,Door,Blue,5', [4, 2, 5]],
  ['Colour,Qty | Red,1 | Blue,2 | Green,3 | White,6', [1, 2, 3, 6]],
  ['Category,White,Red,Black | Sill,4,2,6', [4, 2, 6]],
  ['Customer,Part,Colour,Qty,Status | Total,A,Red,4,Released | Acme,B,Red,3,Planned', [4, 3]],
  ['Seq,VIN,Colour,Shift,Sunroof | 7,A1,Red,2,1 | 8,A2,Red,2,0 | 9,A3,Red,3,1', [1, 1, 1]],
  ['Part,Colour,Qty,Unit | A,Red,4,PC | B,Red,3,EA | C,Red,2,', [4, 3, 2]],
  ['Category,Arctic,Sunday,W09,Onyx,Ivory | A,4,2,1,9,3', [4, 2, 1, 9, 3]],
  [',Arctic,Onyx | 1001,4,2 | 1002,3,1', [4, 2, 3, 1]],
])('an ordinary file loads with no question: %s', async (text, skids) => {
  expect(await skidsOf(text)).toEqual(skids);
});

test.each([
  ['Skids,Colour | 1,Red | 2,Red | 3,Blue | 4,Red', 'skidCountsRise', '"Skids" (1, 2, 3)'],
  ['Product,Colour,Qty,Planner | 14,Red,4,Anna', 'categoryChosen', '"Planner"'],
  ['Colour,Qty,Wanted | Red,4,9.3.2027', 'datesNotRead', '"Wanted"'],
  ['Colour,Qty,Remarks | Red,4, | Blue,3,cancelled by phone', 'cancellationsNotRead', '"Remarks"'],
  ['Colour,Qty,Storniert | Red,4,0 | Blue,3,1', 'cancellationsNotRead', '"Storniert"'],
  ['Colour,Qty,Mon,Tue | Red,4,1,3', 'daysNotRead', '"Mon" and "Tue"'],
])('a slight doubt is a notice: %s', async (text, code, words) => {
  expect(await noticeOf(text, code)).toContain(words);
});

test('a reading says which column became which field', async () => {
  expect(columnSummary(await read('Part,Colour,Price,Qty | Sill,Red,9,4'))?.message).toBe(
    'Columns read: "Part" as category; "Colour" as colour; "Qty" as quantity. Not read: "Price".',
  );
  expect(columnSummary(await read('Part,Red,Blue,Total | Sill,1,2,3'))?.message).toBe(
    'Columns read: "Part" as category; "Red" and "Blue" as the quantities of a colour each. Not read: "Total".',
  );
});

test('priorities are weights, ranks or words', async () => {
  const termsOf = async (values, options = {}) => {
    const text = `Colour;Parts;Priorität\n${values.map((value) => `Red;1;${value}`).join('\n')}`;
    return contentOf(await readOrder(text, options)).items.map(({ priority, rush }) => priority ?? rush);
  };
  expect(await termsOf(['1', '2,5', ''])).toEqual([1, 2.5, undefined]);
  expect(await termsOf(['0', '1'])).toEqual([1, 2]);
  expect(await termsOf(['1', '3', '2'], { priorities: 'ranks' })).toEqual([4, 2, 3]);
  expect(await termsOf(['Urgent', 'Not urgent', '加急', 'normal', 'B'])).toEqual([
    true,
    undefined,
    true,
    undefined,
    undefined,
  ]);
  expect(
    await noticeOf('Colour,Parts,Priority | Red,1,1 | Red,1,3', 'prioritiesAsWeights', { unit: 'parts' }),
  ).toContain('3 was taken to be more urgent than 1');
});

describe('words that are no known header', () => {
  const ROWS = 'Bumper,White,40 | Sill,Red,25 | Bumper,White,60';

  test.each(['Required', 'Batch size', 'To paint', 'Fabbisogno', '欠数'])(
    '%s is the only count, and is read',
    async (header) => {
      expect(await skidsOf(`Part,Colour,${header} | ${ROWS}`)).toEqual([40, 25, 60]);
    },
  );

  test.each(['Shift target', 'Item count', '执行数', 'Order'])('%s may be the quantity', async (header) => {
    expect(await answersOf(`Part,Colour,${header} | ${ROWS}`, header)).toEqual([
      [40, 25, 60],
      [1, 1, 1],
    ]);
  });

  test.each(['Order | Bumper,White,4711 | Sill,Red,4702', 'Plan no | Bumper,White,47 | Sill,Red,12'])(
    '%s is no quantity',
    async (text) => {
      expect(await skidsOf(`Part,Colour,${text}`)).toEqual([1, 1]);
    },
  );

  test('a word for pieces gives away a column of units', async () => {
    expect(placesOf(await read('Part,Colour,Qty,Egység | Sill,White,40,db | Cap,Red,3,doboz'))).toEqual([
      'C3 mixedUnits',
    ]);
  });

  test('"Painted" in every row is no status', async () => {
    expect(await skidsOf('Part,Colour,Qty,Finish | Sill,White,4,Painted | Cap,Red,3,Painted')).toEqual([
      4, 3,
    ]);
  });

  test.each([
    'Part,Delivery,Wanted | Cap,20270309,40 | Sill,20270310,25',
    'Part,Tone,Wanted | A,14,50 | B,92,60 | A,18,55',
  ])('%s may be no grid', async (text) => {
    expect(codesOf((await read(text)).questions)).toEqual(['ambiguousLayout']);
  });
});

describe('rows that are no items, and rows that only look so', () => {
  test.each([
    'Part,Colour,Qty | Colour: White,, | Cap,,40 | Sill,,20 | Colour: Red,, | Sill,,25',
    'Part,Colour,Qty | White,, | Cap,,40 | Sill,,20 | Red,, | Sill,,25',
    'Order,Part,Colour,Qty | Part: Cap,,, | 1,,White,40 | Part: Sill,,, | 2,,White,20 | 3,,Red,25',
    'Part,Colour,Qty | Cap,White,4 | Sill,White,2 | Sill,Red,3 | 制表：王,审核：李,',
    'Part,Colour,Qty | Cap,White,4 | Sill,White,2 | Sill,Red,3 | Yhteensä,,9',
  ])('%s has three items', async (text) => {
    expect(await namesOf(text)).toEqual(['Cap White', 'Sill White', 'Sill Red']);
  });

  test('a part is an item whatever it adds up to', async () => {
    expect(await skidsOf('Category,White,Red | Bumper,2,1 | Sill,3,1 | Grille,5,2')).toEqual([
      2, 1, 3, 1, 5, 2,
    ]);
    expect(
      await skidsOf(
        'Part,Colour,Qty | A,White,4 | B,White,2 | Grille,White,6 | A,Red,3 | B,Red,5 | Grille,Red,8',
      ),
    ).toEqual([4, 2, 6, 3, 5, 8]);
  });
});
