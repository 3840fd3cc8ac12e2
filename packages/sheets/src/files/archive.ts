/// <reference path="./saxen.d.ts" />
import { InputError, LIMITS } from '@paintloop/model';
import { Parser } from 'saxen';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { refusal } from '../report.ts';
import { megabytes, pastLimit } from './allowance.ts';

const MAX_ENTRIES = 10_000;
/** The parser remembers every open element. */
const MAX_DEPTH = 100;
/** Far more than the 32,767 characters that a cell holds. The parser re-reads an unfinished token. */
const MAX_TOKEN_LENGTH = 1024 * 1024;

/** Names come without their namespace prefix, and text with its entities decoded. */
export interface XmlHandlers {
  open(name: string, attribute: (name: string) => string | undefined): void;
  close?(name: string): void;
  text?(text: string): void;
}

/** A zip file whose XML parts are streamed, so that none is ever held whole. */
export class Archive {
  private unzipped = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: Map<string, Entry>,
  ) {}

  /** Goes by the declared sizes. yauzl stops a part as soon as it outgrows its own. */
  static async open(bytes: Uint8Array): Promise<Archive> {
    const entries = new Map<string, Entry>();
    try {
      const zip = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
      if (zip.entryCount > MAX_ENTRIES) throw pastLimit(MAX_ENTRIES, 'zipped parts', '个压缩条目');
      let declared = 0;
      for await (const entry of zip.eachEntry()) {
        declared += entry.uncompressedSize;
        assertUnzippedSize(declared);
        if (entry.isEncrypted()) throw passwordProtected();
        entries.set(entry.fileName.toLowerCase(), entry);
      }
      return new Archive(zip, entries);
    } catch (error) {
      throw error instanceof InputError ? error : damaged();
    }
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  async readXml(path: string, handlers: XmlHandlers): Promise<void> {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    // Many sheets can point at one part.
    this.unzipped += entry.uncompressedSize;
    assertUnzippedSize(this.unzipped);
    let sinceTag = 0;
    const parser = parserFor(handlers, () => {
      sinceTag = 0;
    });
    const decoder = new TextDecoder();
    for await (const chunk of this.chunksOf(entry)) {
      sinceTag += chunk.length;
      parser.write(decoder.decode(chunk, { stream: true }));
      if (sinceTag > MAX_TOKEN_LENGTH) throw damaged();
    }
    parser.end();
  }

  private async *chunksOf(entry: Entry): AsyncGenerator<Buffer> {
    try {
      yield* await this.zip.openReadStreamPromise(entry);
    } catch {
      throw damaged();
    }
  }
}

function parserFor({ open, close, text }: XmlHandlers, onTag: () => void): Parser {
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  const parser = new Parser();
  let depth = 0;
  parser.on('openTag', (name, attributesOf, decode) => {
    if (++depth > MAX_DEPTH) throw damaged();
    onTag();
    open(local(name), (wanted) => {
      const attributes = attributesOf() || {};
      // Only the id of a relationship has a prefix.
      const key = wanted === 'id' ? Object.keys(attributes).find((each) => local(each) === 'id') : wanted;
      const value = key && attributes[key];
      return value && decode(value);
    });
  });
  parser.on('closeTag', (name) => {
    depth--;
    close?.(local(name));
  });
  if (text) {
    parser.on('text', (value, decode) => text(decode(value)));
    parser.on('cdata', text);
  }
  parser.on('error', () => {
    throw damaged();
  });
  return parser;
}

function assertUnzippedSize(bytes: number): void {
  if (bytes > LIMITS.unzippedBytes) {
    throw pastLimit(megabytes(LIMITS.unzippedBytes), 'MB when unzipped', 'MB（解压后）');
  }
}

export function damaged(): InputError {
  return refusal('damagedWorkbook', {
    en: 'The workbook is damaged or incomplete. Open it in Excel and save it again as .xlsx.',
    zh: '工作簿已损坏或不完整。请在 Excel 中打开后重新另存为 .xlsx。',
  });
}

export function passwordProtected(): InputError {
  return refusal('passwordProtected', {
    en: 'The workbook is protected by a password. In Excel, clear it under File > Info > Protect Workbook > Encrypt with Password, and save a copy as .xlsx.',
    zh: '工作簿已加密。请在 Excel 的“文件 > 信息 > 保护工作簿 > 用密码进行加密”中清除密码，再另存为 .xlsx。',
  });
}
