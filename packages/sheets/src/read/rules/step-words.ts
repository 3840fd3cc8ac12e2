/** The two ends of a step, and the two sides of a matrix. */
export type End = 'from' | 'to';
export type Side = 'rows' | 'columns';

/** Patterns without accents, in the languages of the headers. */
const WORDS: Record<End | Side | 'filler', [spaced: string, unspaced: string]> = {
  from: [
    'from|previous|prev|preceding|predecessor|prior|current|old|before|last|first|outgoing|source|leaving|' +
      '(?:von|vor|vorher(?:ig)?|vorganger|bisherig|aktuell|alt|ausgangs|start|quell)(?:e[rs]?)?(?:farbe|farbton)?|' +
      'de|du|depuis|avant|precedente?|actuelle?|ancien(?:ne)?|depart|origine|sortante?|' +
      'desde|del|anterior|previ[oa]|actual|origen|antes|saliente|' +
      'z|ze|od|pred|przed|predchozi|predchazejici|puvodni|aktualn[iya]|vychozi|poprzedni\\p{L}{0,3}|obecn[ya]|' +
      'da|dal|van|vorige|onceki',
    '先[喷涂行]|上一?[个道种]?|当前|當前|現在|現行|から|[从從由自前原旧舊元]',
  ],
  to: [
    'to|into|next|following|successor|subsequent|new|after|second|incoming|target|destination|' +
      '(?:nach|zu|auf|nachher|nachfolge(?:nd)?|folge(?:nd)?|nachst|neu|ziel)(?:e?[rs]?)(?:farbe|farbton)?|' +
      'a|au|vers|apres|suivante?|nouvelle|nouveau|arrivee|cible|entrante?|' +
      'al|hacia|hasta|siguiente|posterior|nuev[oa]|destino|despues|proxim[oa]|' +
      'na|do|po|nasledujici|nasledna|dalsi|nov[ay]|cilova|nastepn\\p{L}{1,3}|kolejn[ya]|now[ya]|docelow[ya]|' +
      'successiv[oa]|seguente|para|seguinte|naar|volgende|sonraki',
    '[更替え]先|下一?[个道种]?|目[标標]|まで|[到至后後新次へ]',
  ],
  rows: [
    'rows?|down|side|left|vertical|zeilen?|links|lignes?|filas?|radk[yau]|radek|radcich|wiersz\\p{L}{0,3}',
    '[纵縱縦竖][向轴軸]?|左[侧側]?|[行↓▼⬇⇩]',
  ],
  columns: [
    'col(?:umn)?s?|across|top|horizontal|spalten?|oben|colonnes?|columnas?|sloup\\p{L}{2,4}|kolumn\\p{L}{0,3}',
    '[横橫][向轴軸]?|[列→►▶➡⇨]',
  ],
  filler: [
    'colou?rs?|paints?|shade|category|categories|part|product|type|name|code|change(?:over)?|switch|is|are|the|in|' +
      'farben?|farbton|lack|kategorie|teil|wechsel|farbwechsel|der|die|sind|couleurs?|teintes?|categorie|la|le|les|en|' +
      'colores|categoria|el|las|barv[ayue]|odstin|v|kolor(?:u|y|em)?|kategori[aie]|w|zmian(?:a|ie)|zmen[ae]|' +
      'colore|cor|kleur|renk',
    '[颜顏]色|[类類][别別]|[产產]品|切[换換替]え?|変更|[色漆的为為是换換喷涂车車はがの]|表示|代表',
  ],
};

const KINDS = Object.keys(WORDS) as (keyof typeof WORDS)[];
let pattern: RegExp | undefined;

/** Words that also mean "of" or are an article count only in a label that has no unknown word. */
const WEAK =
  /^(?:da|dal|van|para|de|du|del|a|au|al|z|ze|od|na|do|po|zu|auf|von|vor|first|last|[上下自新原元次])$/;
const LONGEST_LABEL = 300;

export interface Label {
  ends: End[];
  sides: Side[];
  /** Whether every word of it is known. */
  plain: boolean;
}

/** What a header, corner or caption says of steps, in the order in which it says it. */
export function labelIn(text: string): Label {
  pattern ??= new RegExp(
    KINDS.map((kind) => `((?<![a-z])(?:${WORDS[kind][0]})(?![a-z])|${WORDS[kind][1]})`).join('|'),
    'gu',
  );
  const bare = text
    .slice(0, LONGEST_LABEL)
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    // "Couleur de départ" and "color de destino" have one end.
    .replace(/(?<=couleur|teinte|color) d(?:e |['’])(?=depart|arrivee|destin|orig)/g, ' ');
  const plain = !/[\p{L}\p{N}]/u.test(bare.replace(pattern, ''));
  const kinds = [...bare.matchAll(pattern)]
    .filter(([word]) => plain || !WEAK.test(word))
    .map((match) => KINDS[match.findLastIndex(Boolean) - 1]);
  const only = <Kind extends string>(...wanted: Kind[]): Kind[] =>
    (kinds as Kind[])
      .filter((kind) => wanted.includes(kind))
      .filter((kind, index, all) => kind !== all[index - 1]);
  return { ends: only('from', 'to'), sides: only('rows', 'columns'), plain };
}

/** The end that a text names when it says nothing else, such as "Previous colour". */
export function endNamedBy(text: string): End | undefined {
  const { ends, plain } = labelIn(text.replace(/[(（][^()（）]*[)）]$/, ''));
  return plain && ends.length === 1 ? ends[0] : undefined;
}
