import { LABELS, nameKey, type RowField, type Wording } from '@paintloop/model';
import { CARRIER, MONEY, PACKAGING, PER, PIECES, QUANTITY } from './vocabulary.ts';
import { withoutAccents } from './words.ts';

interface Header {
  /** What exports and templates write. */
  label: Wording;
  /** Other headers that surely mean this field. */
  also: string;
  /** Headers that mean it only when no surer column does, the likeliest first. */
  perhaps?: string;
}

// An order's headers include those of SAP (labels and field names), Odoo, Kingdee and Yonyou.
const HEADERS = {
  category: {
    label: LABELS.category,
    also: 'categories, part category, product category, category name, 产品类别, 零件类别, 类别名称, 品类, 類別, Kategorie, Teilekategorie, Catégorie, Categoría, Kategoria, カテゴリ, カテゴリー',
    perhaps:
      'part type, part family, 产品名称, 零件名称, 零件类型, 产品类型, Teileart, Teiletyp, Teilefamilie, product name, product, part name, part, component, 產品名稱, 物料名称, 品名, 产品, 零件, Bauteil, Teil, Produkt, Produktname, Artikel, Artikelbezeichnung, family, type, shape, 类型, 种类, Typ, item, Bezeichnung, description, material description, name, 名称, material text, material name, item name, item description, part description, product description, article, MAKTX, MATXT, Materialkurztext, Materialbezeichnung, Kurztext, Benennung, 物料描述, 存货名称, 商品名称, 部件名称, Famille, Pièce, Produit, Désignation, Libellé, Familia, Pieza, Producto, Artículo, Descripción, Denominación, Texto breve de material, Nombre, Díl, Název dílu, Výrobek, Název, Položka, Popis, Część, Nazwa części, Detal, Wyrób, Nazwa, Towar, Opis, 部品名, 製品名, 品目名, 品目名称, 品目テキスト, 部品, 製品, 品目, 品種, Prodotto, Articolo, Descrizione, Produto, Peça, Descrição, Onderdeel, Omschrijving, Parça, Ürün',
  },
  colour: {
    label: LABELS.colour,
    also: 'colours, paint colour, colour name, topcoat colour, 面漆颜色, 油漆颜色, 喷涂颜色, 颜色名称, 顏色, 面漆顏色, Farbe, Farben, Lackfarbe, Farbton, Farbname, Farbbezeichnung, Couleur, Teinte, Coloris, Barva, Odstín, Kolor, 色, 塗装色, 塗色, 色名, カラー, Colore, Cor, Kleur, Farba, Szín, Renk, Цвет, 색상',
    perhaps:
      'paint, topcoat, 面漆, Lack, Decklack, colour code, paint code, colour no, 颜色代码, 颜色编号, 色号, Farbcode, Farbnummer, Farbnr, Peinture, Code couleur, Pintura, Código de color, Lak, Kód barvy, Lakier, Barwa, Kod koloru, 色コード, カラーコード, 色番, RAL',
  },
  skids: {
    label: LABELS.skids,
    also: 'skid, skid count, number of skids, no of skids, skid qty, 滑橇, 滑橇数量, 滑撬数, 橇数, Anzahl Skids, Skidanzahl, Warenträger, Nombre de skids, Luges, Número de skids, Počet skidů, Liczba skidów, スキッド, スキッド数',
  },
  parts: {
    // Released files have this header, where the dashboard says 件数.
    label: { en: 'Parts', zh: '需求量' },
    also: 'part count, number of parts, no of parts, pieces, pcs, 件数, 零件数, 零件数量, 需求数量, Teile, Anzahl Teile, Stück, Stückzahl, Stk',
    perhaps:
      'demand, units, 需求, Bedarf, Bedarfsmenge, Nombre de pièces, Nb pièces, Piezas, Número de piezas, Unidades, Počet kusů, Kusy, Kusů, Ks, Liczba sztuk, Ilość sztuk, Sztuki, Szt, 個数, 个数',
  },
  quantity: {
    label: LABELS.quantity,
    also: 'qty, order quantity, order qty, 订单数量, 计划数量, 數量, Menge, Anzahl, Auftragsmenge, Bestellmenge',
    perhaps:
      'planned quantity, planned qty, required quantity, required qty, open quantity, open qty, ordered, 生产数量, 计划量, Sollmenge, Quantité, Qté, Cantidad, Množství, Počet, Ilość, Liczba, GAMNG, PSMNG, GSMNG, KWMENG, BDMNG, count, amount, Nombre',
  },
  reference: {
    label: LABELS.reference,
    also: 'ref, Referenz',
    perhaps:
      'part number, part no, part code, 零件号, 零件编号, Teilenummer, Teilenr, Sachnummer, material number, material no, item number, item no, item code, sku, 物料号, 物料编码, 物料编号, 料号, 产品编号, Artikelnummer, Artikelnr, Materialnummer, material, order number, order no, order, 订单号, 订单编号, Auftrag, Auftragsnummer, Auftragsnr, ident, vin, id, 编号, MATNR, PLNBEZ, internal reference, 存货编码, 物料代码, 产品编码, Référence, Code article, Referencia, Číslo dílu, Číslo materiálu, Numer części, Indeks, 品番, 部品番号, 品目コード, AUFNR, production order, manufacturing order, Fertigungsauftrag, 生产订单号, 生产订单编号, 单据编号, Ordre de fabrication, OF, Commande, Orden, Pedido, Zakázka, Výrobní příkaz, Zlecenie, Numer zlecenia, Zamówienie, 製造指図, 指図番号, 注文番号',
  },
  dueLap: {
    label: LABELS.dueLap,
    also: 'due by lap, latest lap, 截止圈数, 交付圈, 交期圈, 最迟圈, 最晚圈, Fällige Runde, Fällig in Runde, Fällig bis Runde, Späteste Runde',
  },
  due: {
    label: LABELS.due,
    also: 'due date, due by, due on, due time, date due, deadline, 截止日期, 截止时间, Fällig, Fällig am, Fälligkeit, Fälligkeitsdatum, Échéance, Date limite, Fecha límite, 納期',
    perhaps:
      'basic finish date, basic fin. date, GLTRP, Eckendtermin, Eckende, 基本完成日期, 计划完工时间, 计划完工日期, 预完工日期, 预完工日, 完工日期, 计划完成日期, finish date, required date, requirement date, need date, need by, delivery date, ship date, scheduled finish, end date, 需求日期, 交货日期, 交货期, 交付日期, 要货日期, 预发货日期, Liefertermin, Lieferdatum, Bedarfstermin, Endtermin, Termin, Date d’échéance, Date de livraison, Date de besoin, Date de fin, Délai, Fecha de entrega, Fecha de vencimiento, Fecha fin, Vencimiento, Plazo, Termín dodání, Datum dodání, Termín dokončení, Termin realizacji, Termin dostawy, Data dostawy, Data zakończenia, 納入日, 納品日, 完了予定日, 期限',
  },
  lateCost: { label: LABELS.lateCost, also: 'lateness cost' },
  holdingCost: { label: LABELS.holdingCost, also: 'storage cost' },
  mayBeLate: { label: LABELS.mayBeLate, also: 'late allowed' },
  rush: { label: LABELS.rush, also: 'rush order, urgent, 急单, 是否加急, Eilauftrag' },
  priority: {
    label: LABELS.priority,
    also: 'prio, 优先度, 紧急程度, Priorität, Priorité, Prioridad, Priorita, Priorytet, 優先度, 優先順位',
  },
  status: {
    label: LABELS.status,
    also: 'order status, 订单状态, 业务状态, Auftragsstatus, Statut, État, Estado, Stav, Stan, Stato, Durum, ステータス, 状態',
    perhaps:
      'system status, STTXT, Systemstatus, 系统状态, state, 行状态, 单据状态, 生产状态, Estatus, Situación, 進捗, 状況',
  },
  unit: {
    label: LABELS.unit,
    also: 'uom, unit of measure, ME, Einheit, Mengeneinheit, 计量单位, 單位, Unité, Unité de mesure, Unidad, Unidad de medida, Jednotka, Měrná jednotka, MJ, Jednostka, Jednostka miary, JM, Unità, Unidade, Eenheid, Birim, 単位',
    perhaps:
      'base unit of measure, base unit, BUn, BME, GMEIN, MEINS, product unit of measure, 主计量单位, 基本单位, UM, UdM',
  },
  partsPerSkid: {
    label: LABELS.partsPerSkid,
    also: 'parts/skid, pcs per skid, pcs/skid, qty per skid, per skid, 每滑橇件数, 每个滑橇件数, 单橇件数, 每橇数量, Teile pro Skid, Teile je Skid, Stück pro Skid, Stück je Skid',
  },
  stock: {
    label: { en: 'Fixtures', zh: '支架数量' },
    also: 'fixture stock, fixture count, number of fixtures, 支架, 支架数, 支架库存, 支架数量上限, Vorrichtungen, Gestelle, Halter, Aufnahmen',
    perhaps: 'stock, 库存, Bestand, quantity, qty, 数量, Anzahl, Menge',
  },
  partNumber: {
    label: { en: 'Part number', zh: '零件号' },
    also: 'part no, part code, material number, material no, item number, item no, sku, 零件编号, 物料号, 物料编码, 物料编号, 料号, Teilenummer, Teilenr, Sachnummer, Artikelnummer, Artikelnr, Materialnummer',
  },
  partName: {
    label: { en: 'Part name', zh: '零件名称' },
    also: 'Teilename',
    perhaps: 'name, description, 名称, 描述, Bezeichnung, Benennung',
  },
  code: {
    label: { en: 'Code', zh: '代码' },
    also: 'colour code, paint code, category code, 编码, 颜色代码, 类别代码, 色号, Farbcode, Kürzel',
  },
  aliases: {
    label: { en: 'Aliases', zh: '别名' },
    also: 'alias, other names, 其他名称, Aliase, Synonyme',
    perhaps: 'German name',
  },
  nameEn: { label: LABELS.nameEn, also: '英文名' },
  nameZh: { label: LABELS.nameZh, also: '中文名' },
  swatch: { label: { en: 'Swatch', zh: '色值' }, also: 'hex, rgb, hex colour, 色块, Farbwert' },
  ruleName: { label: { en: 'Rule', zh: '规则' }, also: 'rule name, 规则名称, Regel', perhaps: 'name, 名称' },
  ruleType: { label: { en: 'Type', zh: '类型' }, also: 'rule type, 规则类型, Typ, Art' },
  subject: { label: { en: 'On', zh: '对象' }, also: 'applies to, Gilt für' },
  from: {
    label: { en: 'From', zh: '从' },
    also: 'from colour, from category, 前色, 前一颜色, Von, Von Farbe',
  },
  to: {
    label: { en: 'To', zh: '到' },
    also: 'to colour, to category, 至, 后色, 后一颜色, Nach, Nach Farbe, Zu',
  },
  value: {
    label: { en: 'Value', zh: '数值' },
    also: 'cost, changeover cost, limit, 成本, 换色成本, 上限, Wert, Kosten',
  },
} satisfies Record<RowField, Header> & Record<string, Header>;

export type Field = keyof typeof HEADERS;
export const FIELDS = Object.keys(HEADERS) as Field[];

export const labelOf = (field: Field): Wording => HEADERS[field].label;

/** A header without its case, spacing, accents and punctuation, and with one spelling of umlauts and "colour". */
export function headerKey(header: string): string {
  return withoutAccents(nameKey(header).replace(/[äöü]/g, (umlaut) => `${umlaut.normalize('NFD')[0]}e`))
    .replaceAll('color', 'colour')
    .replaceAll('#', 'no')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

let meanings: Map<string, Map<Field, number>> | undefined;

function meaningsOf(key: string): Map<Field, number> | undefined {
  if (!meanings) {
    meanings = new Map();
    for (const field of FIELDS) {
      const { label, also, perhaps }: Header = HEADERS[field];
      const sure = [label.en, label.zh, ...also.split(', ')];
      for (const [index, header] of [...sure, ...(perhaps?.split(', ') ?? [])].entries()) {
        const fields = meanings.get(headerKey(header)) ?? new Map<Field, number>();
        meanings.set(headerKey(header), fields.set(field, Math.max(0, index + 1 - sure.length)));
      }
    }
  }
  return meanings.get(key);
}

const LONGEST_HEADER = 80;

/** Whether a header is of so many to each of something, as "Pcs/tray" is and the bilingual "数量/Qty" is not. */
export function isRate(header: string): boolean {
  const [, after] = header.normalize('NFKC').split('/');
  if (after === undefined) return PER.foundIn(header);
  return !meaningsOf(headerKey(after))?.has('skids') && !QUANTITY.foundIn(after) && !PIECES.foundIn(after);
}

/**
 * The fields that a header may mean, each with its doubt: 0 is certain. A header in two languages,
 * or with a remark or a unit, is tried piece by piece: "颜色 Colour", "Qty (pcs)".
 */
export function fieldsMeantBy(header: string): Map<Field, number> {
  if (header.length > LONGEST_HEADER) return new Map();
  const whole = meaningsOf(headerKey(header));
  if (whole) return whole;
  if (
    PER.foundIn(header) &&
    [QUANTITY, PIECES].some((words) => words.foundIn(header)) &&
    !MONEY.foundIn(header)
  ) {
    if (PACKAGING.foundIn(header)) return new Map();
    if (CARRIER.foundIn(header)) return new Map([['partsPerSkid', 1]]);
  }
  const pieces = header
    .normalize('NFKC')
    .replace(/\p{Script=Han}+/gu, '($&)')
    .split(/[()[\]/\n]| in /)
    .map(headerKey)
    .filter(Boolean);
  const [first, ...remarks] = pieces.map((piece) =>
    meaningsOf(piece === '件' || piece === '个' ? 'pcs' : piece),
  );
  const unit = remarks.find((remark) => remark?.has('parts') || remark?.has('skids'));
  const meant = (first?.has('quantity') && unit) || first;
  return new Map([...(meant ?? [])].map(([field, doubt]) => [field, doubt + 0.5]));
}
