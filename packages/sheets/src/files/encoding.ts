import { isUtf8 } from 'node:buffer';
import { quote, type Report, refusal } from '../report.ts';

const SAMPLE_BYTES = 256 * 1024;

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

/** Returns undefined, having asked, when Chinese and Western text are both likely. */
export function detectEncoding(bytes: Uint8Array, report: Report): string | undefined {
  const unicode = unicodeEncodingOf(bytes);
  if (unicode) return unicode;
  const start = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 20);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  if (isDamagedUtf8(sample)) return 'utf-8';
  const encoding = likelyCodePage(sample);
  if (encoding) {
    const name = encoding === 'gb18030' ? 'GBK/GB18030' : 'Windows-1252';
    report.notice('legacyEncoding', {
      en: `The file was read as ${name} text.`,
      zh: `文件按 ${name} 编码读取。`,
    });
    return encoding;
  }
  const [chinese, western] = ['gb18030', 'windows-1252'].map((codePage) =>
    quote(/[^\n\r\t,;]*\P{ASCII}[^\n\r\t,;]*/u.exec(decodeLeniently(sample, codePage))?.[0] ?? ''),
  );
  report.ask(
    {},
    'ambiguousEncoding',
    {
      en: `The file does not say how it is encoded. Does it read ${chinese} or ${western}?`,
      zh: `文件未注明编码。其内容是 ${chinese} 还是 ${western}？`,
    },
    {
      option: 'encoding',
      choices: [
        { value: 'gb18030', label: { en: `Chinese: ${chinese}`, zh: `中文：${chinese}` } },
        { value: 'windows-1252', label: { en: `Western: ${western}`, zh: `西欧：${western}` } },
      ],
    },
  );
  return undefined;
}

/** UTF-8 with a stray byte would turn to nonsense as a whole in a code page. */
function isDamagedUtf8(sample: Uint8Array): boolean {
  const text = decodeLeniently(sample, 'utf-8');
  const broken = text.match(/\uFFFD/g)?.length ?? 0;
  return (text.match(/\P{ASCII}/gu)?.length ?? 0) - broken > broken * 2;
}

/**
 * Chinese comes as runs of high bytes, two to a character. Western accents come singly or in
 * pairs inside words. Both decode without error often enough that only the pattern tells.
 */
function likelyCodePage(sample: Uint8Array): string | undefined {
  const text = Buffer.from(sample).toString('latin1');
  // The sample may end in the middle of a character.
  if (decodeLeniently(sample, 'gb18030').slice(0, -2).includes('\uFFFD')) {
    return /[\x80-\xff]{4}/.test(text) ? undefined : 'windows-1252';
  }
  let chinese = 0;
  let western = 0;
  for (const { 0: run, index } of text.matchAll(/[\x80-\xff]+/g)) {
    // Everyday characters start below 0xD8. Cyrillic and Greek, which also come in runs, lie above.
    if (run.length > 2) chinese += run.replace(/[\xd8-\xff].?|(..?)/gs, '$1').length * 2 - run.length;
    else if (run.length === 1 || /[a-z]/.test(text.charAt(index - 1) + text.charAt(index + 2))) western++;
  }
  if (chinese > western * 4) return 'gb18030';
  return western > Math.abs(chinese) ? 'windows-1252' : undefined;
}
