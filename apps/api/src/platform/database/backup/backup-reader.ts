import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { errorCode, operatorError, reasonOf } from '../../operator-error.ts';
import { END_OF_TABLE, FORMAT_VERSION, type Header, headerSchema } from './format.ts';

const NEWLINE = 0x0a;
const TERMINATOR = Buffer.from(END_OF_TABLE);
const LONGEST_HEADER = 2 ** 20;

/** Reads a backup from start to end, holding one row at a time. Its faults are InputErrors. */
export class BackupReader {
  private readonly file: string;
  private readonly lines: AsyncGenerator<Buffer, void>;

  constructor(file: string) {
    this.file = file;
    this.lines = this.readLines();
  }

  async header(): Promise<Header> {
    const line = String((await this.lines.next()).value ?? '');
    let parsed: Partial<Header> | null;
    try {
      parsed = JSON.parse(line);
    } catch {
      throw this.notABackup();
    }
    if (
      headerSchema.shape.format.safeParse(parsed?.format).success &&
      Number(parsed?.version) > FORMAT_VERSION
    ) {
      throw operatorError('newerThanProgram', 'The backup is newer than this program: upgrade Paintloop.');
    }
    const header = headerSchema.safeParse(parsed);
    if (!header.success) throw this.notABackup();
    return header.data;
  }

  /** The rows of the next table. */
  async *rows(): AsyncGenerator<Buffer, void> {
    for (;;) {
      const { value: line } = await this.lines.next();
      if (!line) throw this.damaged();
      if (line.equals(TERMINATOR)) return;
      yield line;
    }
  }

  /** Gzip's checksum comes last, so the file is known to be sound only after this. */
  async finish(): Promise<void> {
    if (!(await this.lines.next()).done) throw this.damaged();
  }

  async close(): Promise<void> {
    await this.lines.return();
  }

  damaged(): Error {
    return operatorError('backupDamaged', `${this.file} is damaged or cut short, and nothing was restored.`);
  }

  private notABackup(): Error {
    return operatorError('notABackup', `${this.file} is not a Paintloop backup.`);
  }

  private async *readLines(): AsyncGenerator<Buffer, void> {
    let pieces: Buffer[] = [];
    let bytes = 0;
    let isFirstLine = true;
    try {
      const chunks: AsyncIterable<Buffer> = pipeline(createReadStream(this.file), createGunzip(), () => {});
      for await (const chunk of chunks) {
        let start = 0;
        for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, start)) {
          isFirstLine = false;
          yield Buffer.concat([...pieces, chunk.subarray(start, end + 1)]);
          pieces = [];
          start = end + 1;
        }
        pieces.push(chunk.subarray(start));
        bytes += chunk.length;
        if (isFirstLine && bytes > LONGEST_HEADER) return;
      }
    } catch (error) {
      const code = errorCode(error);
      if (code === 'Z_DATA_ERROR' && isFirstLine) throw this.notABackup();
      if (code?.startsWith('Z_')) throw this.damaged();
      const reason = code === 'ENOENT' ? 'there is no such file' : reasonOf(error);
      throw operatorError('cannotRead', `Cannot read ${this.file}: ${reason}.`);
    }
  }
}
