import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode, installationError, reasonOf } from '../../installation-error.ts';
import { END_OF_TABLE, FORMAT_VERSION, type Header, headerSchema, NEWLINE, type Table } from './format.ts';

const TERMINATOR = Buffer.from(END_OF_TABLE);
const LONGEST_HEADER = 4 * 2 ** 20;
/** The most that Postgres writes or reads as one row. */
const LONGEST_ROW = 2 ** 30;

/** Reads a backup from start to end, in pieces of a fixed size however long its rows. Its faults are InputErrors. */
export class BackupReader {
  private readonly file: string;
  private readonly chunks: AsyncGenerator<Buffer, void>;
  private unread: Buffer = Buffer.alloc(0);
  private isPastHeader = false;

  constructor(file: string) {
    this.file = file;
    this.chunks = this.readChunks();
  }

  async header(): Promise<Header> {
    const pieces: Buffer[] = [];
    for await (const piece of this.firstLine()) pieces.push(piece);
    this.isPastHeader = true;
    let parsed: Partial<Header> | null;
    try {
      parsed = JSON.parse(String(Buffer.concat(pieces)));
    } catch {
      throw this.notABackup();
    }
    if (!headerSchema.shape.format.safeParse(parsed?.format).success) throw this.notABackup();
    if (typeof parsed?.version === 'number' && parsed.version > FORMAT_VERSION) {
      throw installationError(
        'newerThanProgram',
        'The backup is newer than this program: upgrade Paintloop.',
      );
    }
    const header = headerSchema.safeParse(parsed);
    if (!header.success) throw this.damaged('its header is malformed');
    return header.data;
  }

  /** The text of the next table, in pieces that may end within a row. */
  async *rows({ name, rows }: Table): AsyncGenerator<Buffer, void> {
    let rowsLeft = rows;
    let rowBytes = 0;
    while (rowsLeft > 0) {
      if (this.unread.length === 0 && !(await this.readMore())) throw this.damaged();
      let start = 0;
      while (rowsLeft > 0 && start < this.unread.length) {
        const newline = this.unread.indexOf(NEWLINE, start);
        const end = newline < 0 ? this.unread.length : newline + 1;
        rowBytes = newline < 0 ? rowBytes + end - start : 0;
        if (newline >= 0) rowsLeft--;
        start = end;
      }
      if (rowBytes > LONGEST_ROW) throw this.damaged(`a row of ${name} has no end`);
      yield this.take(start);
    }
    while (this.unread.length < TERMINATOR.length && (await this.readMore()));
    if (!this.take(TERMINATOR.length).equals(TERMINATOR)) throw this.damaged();
  }

  /** Gzip's checksum comes last, so the file is known to be sound only after this. */
  async finish(): Promise<void> {
    if (this.unread.length > 0 || (await this.readMore())) throw this.damaged();
  }

  async close(): Promise<void> {
    await this.chunks.return();
  }

  damaged(how?: string): Error {
    const cause = how ? ` (${how})` : '';
    return installationError(
      'backupDamaged',
      `${this.file} is damaged or cut short${cause}, and nothing was restored.`,
    );
  }

  private notABackup(): Error {
    return installationError('notABackup', `${this.file} is not a Paintloop backup.`);
  }

  private async *firstLine(): AsyncGenerator<Buffer, void> {
    for (let bytes = 0; bytes <= LONGEST_HEADER && (await this.readMore()); ) {
      const newline = this.unread.indexOf(NEWLINE);
      bytes += this.unread.length;
      yield this.take(newline < 0 ? this.unread.length : newline + 1);
      if (newline >= 0) return;
    }
    throw this.notABackup();
  }

  private take(bytes: number): Buffer {
    const taken = this.unread.subarray(0, bytes);
    this.unread = this.unread.subarray(bytes);
    return taken;
  }

  private async readMore(): Promise<boolean> {
    const { value: chunk } = await this.chunks.next();
    if (chunk) this.unread = this.unread.length > 0 ? Buffer.concat([this.unread, chunk]) : chunk;
    return chunk !== undefined;
  }

  private async *readChunks(): AsyncGenerator<Buffer, void> {
    try {
      yield* pipeline(createReadStream(this.file), createGunzip(), () => {});
    } catch (error) {
      const code = errorCode(error);
      if (reasonOf(error) === 'incorrect header check' && !this.isPastHeader) throw this.notABackup();
      if (code?.startsWith('Z_')) throw this.damaged();
      const reason = code === 'ENOENT' ? 'there is no such file' : reasonOf(error);
      throw installationError('cannotRead', `Cannot read ${this.file}: ${reason}.`);
    }
  }
}
