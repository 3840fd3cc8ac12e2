import { Words } from './words.ts';

// What the words of a header or cell suggest, where the whole of it is not in headers.ts.
// They are evidence to weigh with the values, and seldom decide alone.

export const QUANTITY =
  new Words(`qty, qnty, quantit*, *menge, qte, qta, cantidad*, cant, quantidade, qtd, qtde,
  mnozstvi, mnozstvo, ilosc, aantal, antal, miktar*, mennyiseg, cantitate, количество, кол во,
  数量, 數量, 需求, 计划数, 計画数, 计划量, 订单数, 订单量, 订购量, 订货量, 生产数, 生産数, 排产数, 排产量, 指示数, 注文数, 発注数, 受注数,
  必要数, 予定数, 所要量, 수량`);

export const PIECES =
  new Words(`pc, pcs, pce, pces, piece, pieces, parts, ea, each, st, stk, stck, stück, stueck,
  *stückzahl, teile, pz, pza, pzas, pzs, pieza, piezas, pezzi, peças, ud, uds, unidad, unidades, unité, unités, units,
  ks, kus, kusy, kusů, szt, sztuk, sztuka, sztuki, stuks, adet, db, darab, шт, 件, 个, 個, 只, 台数, 本数, 개`);

/** What is still to be made, said without a word for a quantity. */
export const DEMAND =
  new Words(`required, requirement*, requested, need, needed, demand, ordered, plan, planned, scheduled, target, open,
  balance, outstanding, remaining, backlog, volume, call off, to paint, to make, to produce, to do, lot size, batch size,
  net, soll, offen, geplant, bestellt, *bedarf, abruf, losgrösse, besoin, prévu*, commandé*, reste, à peindre, à produire,
  demanda, pendiente*, necesidad, previsto, a pintar, a producir, požadavek, požadováno, objednáno, potřeba, zbývá,
  zapotrzebowanie, zamówiono, fabbisogno, 计划, 計画, 予定, 必要, 欠数, 待喷, 待产, 批量, 投产, 员数, 員数, 数, 量`);

export const SKIDS = new Words('skids, 橇数, 滑橇数量, スキッド数');

/** What carries parts round the line. */
export const CARRIER = new Words(`skid, carrier, rack, hanger, jig, fixture, flight bar, flightbar, trolley,
  wt, *träger, *traeger, *gestell, gehänge, balancelle, luge, support, bastidor, patín, gancho, percha, colgador,
  závěs*, nosič*, rám, zawiesz*, wózek, trawers*, 橇, 撬, 挂, 架, 治具, 载具, ハンガー, スキッド, 台車, 掛`);

export const PACKAGING =
  new Words(`box, boxes, bx, carton*, ctn, pack, packs, packing, package*, pallet*, pal, bin,
  crate*, case, tray, bag, container*, snp, moq, *karton*, kiste*, palette*, behälter, klt, vpe, verpackung*,
  colis, caisse*, boîte*, bac, caja*, palet*, embalaje, balení, krabic*, bedn*, opak*, pudeł*,
  scatol*, doos, caixa*, koli, kutu, 箱, 盒, 包, 托, 袋, 入数, 収容数, 收容数, ケース`);

export const PER = new Words(
  'per, pro, je, par, por, na, /, 每, 单挂, 单橇, 单架, 单箱, 装挂, あたり, 当たり, 当り',
);

export const MONEY =
  new Words(`price*, cost*, value, eur, euro, usd, gbp, cny, rmb, jpy, czk, kč, pln, zł, €, $, £, ¥,
  *preis, *wert, *betrag, *kosten, prix, montant, coût, valeur, precio, importe, coste, valor, cena, částka, hodnota,
  wartość, kwota, koszt, prezzo, importo, 金额, 金額, 价, 価, 價, 成本, 円`);

export const MEASURE = new Words(`kg, g, l, ml, mm, cm, m2, %, min, weight, length, width, height, area,
  thickness, litre*, liter*, consumption, hour*, minutes, seconds, *gewicht, fläche, lackmenge, farbmenge, poids, peso,
  hmotnost, waga, 重量, 面积, 面積, 用量, 漆量, 膜厚, 工时, 公斤, 千克`);

/** Said of a quantity that is not the one to paint. */
export const NOT_TO_PAINT =
  new Words(`delivered, received, produced, producing, confirmed, completed, done, finished,
  painted, shipped, invoiced, scrap*, reject*, yield, stock, on hand, inventory, available, reserved, minimum, maximum,
  max, geliefert*, rückgemeldet*, gutmenge, istmenge, ausschuss*, *bestand*, lager*, mindest*,
  livrée*, produite*, rebut*, entregad*, producid*, existencias, dodan*, vyroben*, sklad*, zmetk*,
  dostarczon*, wyprodukowana, wyprodukowano, wykonana, wykonano, magazyn*, 已, 入库, 库存, 完工数, 完成数, 合格, 报废, 不良, 在庫, 実績, 済`);

export const IDENTIFIER =
  new Words(`no, nr, n, #, num, number, id, code, pos, position, item, line, row, seq*, rank,
  index, batch, plant, shift, lap, version, year, *nummer, werk, linie, schicht, numéro, ligne, poste, línea, turno,
  código, číslo, kód, pořadí, numer, lp, pozycja, 号, 编码, 代码, 行, 班次, 品番, コード`);

/** In the header of a column that tells parts apart. */
export const PART =
  new Words(`part, product*, material*, item, article, sku, pn, matnr, teil*, artikel*, sach*, pièce, référence,
  pieza, artículo, referencia, díl*, výrob*, zboží, częś*, produkt*, towar*, indeks, 物料, 零件, 产品, 產品, 存货, 图号, 部品, 品番, 品目`);

export const TIME =
  new Words(`date, day, week, month, time, start, end, *datum, *termin, kw, woche, tag, semaine,
  jour, délai, fecha, semana, día, týden, den, data, tydzień, dzień, 日期, 时间, 交期, 周次, 納期, 日付`);

export const REMARK =
  new Words(`note, notes, remark*, comment*, customer, supplier, bemerkung*, kunde, remarque*,
  client, cliente, observaci*, poznámka, zákazník, uwagi, klient, 备注, 客户, 備考, 得意先`);

/** In the header of a column that sorts parts into kinds, even when the kinds are numbered. */
export const KIND = new Words(
  'categor*, *kategorie, type, *typ, *familie, family, famille, familia, tipo, shape, 类, 類',
);

export const TOTAL =
  new Words(`total, totals, totale, totales, totaux, grand total, subtotal*, sub total*, sum, gesamt,
  insgesamt, *summe, *ergebnis, gesamtmenge, sous total, total général, total general, somme, suma, celkem, *součet,
  celkový součet, spolu, razem, ogółem, łącznie, suma częściowa, suma końcowa, subtotale, *totaal, toplam,
  ara toplam, übertrag, carried forward, brought forward, 承前页, 过次页, összesen, итого, всего, 合计, 总计, 共计, 小计, 合計, 總計, 総計, 小計, 共計, 汇总, 集計, 总数, 総数, 总量, 합계, 소계`);

export const PAGE = new Words('page, seite, blatt, página, hoja, strana, stránka, strona, 页, 頁, ページ');

export const COLOUR =
  new Words(`white, black, red, blue, green, grey, gray, silver, yellow, orange, brown, gold, ral,
  *weiss, *schwarz, rot, *blau, *grün, *grau, *silber, gelb, blanc, noir, rouge, bleu, vert, gris, argent,
  blanco, negro, rojo, azul, verde, plata, bíl*, čern*, červen*, modr*, šed*, stříbrn*, biał*, czarn*, czerwon*,
  niebiesk*, srebrn*, szar*, bianco, nero, rosso, branco, preto, vermelho, wit, zwart, rood, beyaz, siyah, kırmızı,
  白, 黑, 黒, 红, 紅, 赤, 蓝, 藍, 青, 绿, 灰, 银, 銀, 黄, 棕, *색, 검정, 빨강, 파랑, 화이트, 블랙, 레드, 블루, 실버`);

/** What paint lines paint. A row of one of these is no total, whatever it adds up to. */
export const PAINTED_PART =
  new Words(`bumper*, fascia*, sill*, rocker*, grill*, spoiler*, mirror*, door*, handle*, fender*, wing, bonnet, hood,
  tailgate, cap, cover, trim, panel, flap, *fänger, *schweller, *spiegel*, *blende, *klappe, *griff, pare choc*, calandre,
  rétroviseur, parachoques, paragolpes, rejilla, espejo, nárazník, práh, mřížka, zderzak, próg, lusterko,
  保险杠, 保險桿, 前保, 后保, 门槛, 格栅, 后视镜, 扰流板, 把手, 轮眉, バンパー, グリル, ミラー, 범퍼, 그릴, 도어, 미러`);

export const CANCELLED =
  new Words(`cancel*, canc, void*, deleted, dlfl, dlt, storn*, abgebrochen, gelöscht, lövm,
  annul*, anulad*, zrušen*, anulowan*, geannuleerd, vervallen, iptal, törölve, отмен*, 취소, 取消, 作废, 撤销, 删除, 中止, キャンセル`);

/** Whether these rows are painted depends on whose work is done: the paint shop's, or that of the shop before it. */
export const FINISHED =
  new Words(`done, complete, completed, finished, closed, delivered, shipped, painted, hold,
  blocked, rejected, teco, clsd, dlv, cnf, lkd, erledigt, fertig, abgeschlossen, geliefert, gesperrt, tabg, abgs, glft,
  terminé*, fait, clôturé*, livré*, bloqué*, hecho, cerrad*, finalizad*, completad*, entregad*, hotov*, dokončen*,
  uzavřen*, zakończon*, zamknięt*, wykonane, wykonano, gotow*, wstrzyman*, chius*, completat*, concluíd*, encerrad*,
  gereed, afgesloten, tamamlandı, kapalı, 완료, 完成, 完工, 结案, 关闭, 结算, 已发货, 暂停, 挂起, 完了, 出荷済, 保留`);

export const NEGATION =
  new Words(`not, non, no, partly, partial*, to be, nicht, teil*, pas, sin, nie, částečně,
  częściowo, 未, 待, 部分, 一部`);

/** Units of which one is not one part. */
export const OTHER_UNIT =
  new Words(`pair*, pr, set, sets, kit*, dozen, dz, roll*, paar, satz, paire*, jeu*, lot, par,
  pares, juego*, pár*, sada, para, pary, kpl, komplet*, paio, coppia, çift, takım, 对, 双, 副, 套, 组, 組, 対, セット`);

export const URGENT =
  new Words(`urgent*, rush, high, highest, very high, critical, hot, asap, express, yes, y, x, true,
  eilig, eil*, dringend, hoch, ja, haute, élevée, oui, alta, sí, vysok*, naléhav*, ano, piln*, wysok*, tak,
  急, 高, 是, 优先, 優先`);

export const ROUTINE =
  new Words(`normal*, standard*, medium, low, lowest, regular, no, n, false, not urgent, non urgent*,
  mittel, niedrig, nein, moyenne, basse, non, media, baja, běžn*, nízk*, střední, ne, nisk*, średni*, zwykł*, nie,
  普通, 一般, 正常, 通常, 常规, 不急, 中, 低, 否`);
