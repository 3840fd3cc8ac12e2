import { isUtf8 } from 'node:buffer';
import { listOf } from '@paintloop/model';
import { quote, type Report, refusal } from '../report.ts';

const SAMPLE_BYTES = 16 * 1024;
/** How many times likelier than the next a code page must be, to be taken without asking. */
const CLEAR_LEAD = 1.25;

/** The encoding that the bytes themselves declare or prove, if any. */
export function unicodeEncodingOf(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  // Delimiters and digits are ASCII in any language, and in UTF-16 each has a zero on one side.
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  const [few, many] = zeros.toSorted((a, b) => a - b);
  if (many > sample.length / 20 && many > few * 4) return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

/** @throws InputError when the encoding is unknown, or the bytes are not valid in it */
export function decodeAs(bytes: Uint8Array, encoding: string): string {
  const text = decodeLeniently(bytes, encoding);
  const broken = text.indexOf('\uFFFD');
  if (broken < 0) return text;
  const row = text.slice(0, broken).split(/\r\n?|\n/).length;
  const name = encoding.toUpperCase();
  throw refusal(
    'badEncoding',
    {
      en: `This line has characters that are not valid ${name} text. Retype them, or save the file again as "CSV UTF-8" or .xlsx.`,
      zh: `此行含有不是有效 ${name} 文本的字符。请重新输入，或将文件另存为“CSV UTF-8”或 .xlsx。`,
    },
    { row },
  );
}

function decodeLeniently(bytes: Uint8Array, encoding: string): string {
  try {
    const decoder = new TextDecoder(encoding);
    // Unless it is streaming, Node 20 decodes Windows-1252 as Latin-1 and loses € and the dashes.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw refusal('unknownEncoding', {
      en: `There is no encoding named ${quote(encoding)}. Try utf-8, gb18030 or windows-1252.`,
      zh: `不存在名为 ${quote(encoding)} 的编码。可尝试 utf-8、gb18030 或 windows-1252。`,
    });
  }
}

/** Returns undefined, having asked, when several code pages are likely. */
export async function detectEncoding(bytes: Buffer, report: Report): Promise<string | undefined> {
  const unicode = unicodeEncodingOf(bytes);
  if (unicode) return unicode;
  const sample = sampleOf(bytes);
  if (isDamagedUtf8(sample)) return 'utf-8';
  // Loaded on demand: the detector's tables take a tenth of a second.
  const { rankCodePages } = await import('./code-pages.ts');
  const ranked = rankCodePages(sample, (encoding) => decodeLeniently(sample, encoding));
  const [best, second] = ranked;
  // Reading it as UTF-8 names the first line that is at fault.
  if (!best) return 'utf-8';
  if (best.fits && best.score > CLEAR_LEAD * (second?.score ?? 0)) {
    report.notice('legacyEncoding', {
      en: `The file was read as ${best.name} text.`,
      zh: `文件按 ${best.name} 编码读取。`,
    });
    return best.encoding;
  }
  const cells = ranked.map(({ text }) => text.split(/[\n\r\t,;]/).filter((cell) => /\P{ASCII}/u.test(cell)));
  const telling = Math.max(
    0,
    cells[0].findIndex((cell, index) => cell !== cells[1]?.[index]),
  );
  const shown = cells.map((each) => quote(each[telling] ?? each[0] ?? ''));
  const readings = listOf([...new Set(shown)], 'or');
  report.ask(
    {},
    'ambiguousEncoding',
    {
      en: `The file does not say how it is encoded. Does it read ${readings.en}?`,
      zh: `文件未注明编码。其内容是 ${readings.zh}？`,
    },
    {
      option: 'encoding',
      choices: ranked.map(({ encoding, language }, index) => ({
        value: encoding,
        label: { en: `${language.en}: ${shown[index]}`, zh: `${language.zh}：${shown[index]}` },
      })),
    },
  );
  return undefined;
}

/** The lines that are not plain ASCII, from all over the file, without markup and each only once. */
function sampleOf(bytes: Buffer): Buffer {
  const lines = new Set<string>();
  let length = 0;
  // In none of the code pages is any of these bytes the second of a character.
  for (const [line] of bytes.toString('latin1').matchAll(/[^\n\r<>]+/g)) {
    if (length > SAMPLE_BYTES) break;
    if (!/[\x80-\xff]/.test(line) || lines.has(line)) continue;
    lines.add(line.length > SAMPLE_BYTES ? wordsOf(line) : line);
    length += line.length;
  }
  return Buffer.from([...lines].join('\n'), 'latin1');
}

/** The start of what is not ASCII in a very long line, cut between two words. */
function wordsOf(line: string): string {
  const start = line.search(/[\x80-\xff]/);
  const piece = line.slice(start, start + SAMPLE_BYTES);
  return piece.slice(0, Math.max(...[...' ,;\t'].map((mark) => piece.lastIndexOf(mark)), 0) || undefined);
}

/** UTF-8 with a stray byte would turn to nonsense as a whole in a code page. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  const text = decodeLeniently(sample, 'utf-8');
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  return (text.match(/\P{ASCII}/gu)?.length ?? 0) - broken > broken * 2;
}
