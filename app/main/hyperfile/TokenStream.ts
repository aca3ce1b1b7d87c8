import { int32Type, readNumbers } from '../../shared/data/basicTypes';
import { isPlainArray, type Plain } from '../../shared/data/Plain';
import { codeOf, type ErrorCode, messageOf, PlinthError } from '../../shared/PlinthError';
import { FILEERROR, type FileError, HyperFileError } from './HyperFileError';
import {
  depthStep,
  HYPERFILEVALUE,
  type HyperFileValue,
  kindOf,
  nameOfKind,
  toToken,
  valueOf,
} from './tokens';

/** How one kind of value is stored. */
export interface ValueCodec<T> {
  readonly kind: HyperFileValue;
  write(value: T): Plain;
  read(plain: Plain): T;
}

export interface Chunk {
  readonly id: number;
  /** The version of the chunk's content. */
  readonly level: number;
}

const CHUNK_START: ValueCodec<Chunk> = {
  kind: HYPERFILEVALUE.START,
  write: ({ id, level }) => [int32Type.read(id), int32Type.read(level)],
  read: (plain) => {
    const [id = 0, level = 0] = readNumbers(plain, 2);
    return { id, level };
  },
};

const CHUNK_END: ValueCodec<null> = {
  kind: HYPERFILEVALUE.STOP,
  write: () => null,
  read: () => null,
};

/** A HyperFile's order, chunks and errors. A read that fails stays where it was. */
export abstract class TokenStream {
  /** @internal */
  protected tokens: Plain[] = [];
  /** @internal */
  protected access: 'read' | 'write' | 'both' | 'closed' = 'both';
  private position = 0;
  private chunksWriting = 0;
  private chunksReading = 0;
  private error: FileError = FILEERROR.NONE;
  /** After it the values are out of step with their reader, so they are never stored. */
  private failedWrite: string | null = null;

  /** The last failure, which was thrown too. */
  getError(): FileError {
    return this.error;
  }

  /** Marks what was written as unfit to keep; `FILEERROR.NONE` clears any failure. */
  setError(error: FileError): void {
    this.error = error;
    this.failedWrite = error === FILEERROR.NONE ? null : FILEERROR.format(error);
  }

  writeChunkStart(id: number, level: number): void {
    this.put(CHUNK_START, { id, level });
    this.chunksWriting++;
  }

  writeChunkEnd(): void {
    if (this.chunksWriting === 0)
      this.fail(FILEERROR.CHUNK_NUMBER, 'illegal-state', 'There is no open chunk to end');
    this.put(CHUNK_END, null);
    this.chunksWriting--;
  }

  /** Writes what `content` writes as one chunk. */
  writeChunk(id: number, level: number, content: () => void): void {
    this.writeChunkStart(id, level);
    content();
    this.writeChunkEnd();
  }

  readChunkStart(): Chunk {
    const chunk = this.take(CHUNK_START);
    this.chunksReading++;
    return chunk;
  }

  /** Throws if the chunk has values left; `skipToEndChunk` passes them. */
  readChunkEnd(): void {
    this.needOpenChunk();
    this.take(CHUNK_END);
    this.chunksReading--;
  }

  /** Passes the rest of the chunk and its end. */
  skipToEndChunk(): void {
    this.needOpenChunk();
    while (this.readValueHeader() !== HYPERFILEVALUE.STOP) this.skipValue();
    this.readChunkEnd();
  }

  /** Opens each chunk that comes next, and afterwards skips whatever of it was not read. */
  *readChunks(): Generator<Chunk, void> {
    while (this.readValueHeader() === HYPERFILEVALUE.START) {
      const outside = this.chunksReading;
      const chunk = this.readChunkStart();
      try {
        yield chunk;
      } finally {
        while (this.chunksReading > outside && this.access !== 'closed') this.skipToEndChunk();
      }
    }
  }

  /** The kind of the next value, which stays unread; NONE at the end. */
  readValueHeader(): HyperFileValue {
    this.need('read');
    return kindOf(this.tokens[this.position]);
  }

  /** Passes one value, or one whole chunk. */
  skipValue(): void {
    if (this.readValueHeader() === HYPERFILEVALUE.STOP) this.refuseNext('a value');
    let [position, depth] = [this.position, 0];
    do {
      if (position >= this.tokens.length)
        this.fail(FILEERROR.FILEEND, 'damaged', 'There is no more data to skip');
      depth += depthStep(this.tokens[position++]);
    } while (depth > 0);
    this.position = position;
  }

  /** All that was written, with links, paths and bytes as references. */
  toPlain(): Plain {
    this.need();
    if (this.failedWrite !== null)
      this.fail(FILEERROR.WRITE, 'illegal-state', `The data is not whole: ${this.failedWrite}`);
    if (this.chunksWriting > 0)
      this.fail(FILEERROR.CHUNK_NUMBER, 'illegal-state', 'A chunk was started and never ended');
    return [...this.tokens];
  }

  /** @internal */
  protected load(plain: Plain): void {
    if (!isPlainArray(plain))
      this.fail(FILEERROR.INVALID, 'damaged', 'The data is not a list of values');
    let depth = 0;
    if (!plain.every((token) => (depth += depthStep(token)) >= 0) || depth !== 0) {
      this.fail(
        FILEERROR.CHUNK_NUMBER,
        'damaged',
        'The starts and ends of the chunks do not match',
      );
    }
    this.tokens = [...plain];
  }

  /** @internal */
  protected put<T>(codec: ValueCodec<T>, value: T): void {
    this.need('write');
    try {
      this.tokens.push(toToken(codec.kind, codec.write(value)));
    } catch (error) {
      this.failedWrite = `Cannot write ${nameOfKind(codec.kind)}: ${messageOf(error)}`;
      this.fail(FILEERROR.WRITE, 'invalid-argument', this.failedWrite, error);
    }
  }

  /** @internal */
  protected take<T>(codec: ValueCodec<T>): T {
    if (this.readValueHeader() !== codec.kind) this.refuseNext(nameOfKind(codec.kind));
    try {
      const value = codec.read(valueOf(this.tokens[this.position] ?? null));
      this.position++;
      return value;
    } catch (error) {
      const message = `Cannot read ${nameOfKind(codec.kind)}: ${messageOf(error)}`;
      return this.fail(FILEERROR.READ, codeOf(error), message, error);
    }
  }

  /** @internal */
  protected need(access?: 'read' | 'write'): void {
    if (this.access === 'closed') throw new PlinthError('freed', 'The HyperFile is closed');
    if (!access || this.access === 'both' || this.access === access) return;
    const error = access === 'read' ? FILEERROR.READ : FILEERROR.WRITE;
    this.fail(error, 'illegal-state', `The HyperFile is not open to ${access}`);
  }

  /** @internal */
  protected fail(error: FileError, code: ErrorCode, message: string, cause?: unknown): never {
    this.error = error;
    throw new HyperFileError(error, code, message, { cause });
  }

  private needOpenChunk(): void {
    this.need('read');
    if (this.chunksReading === 0)
      this.fail(FILEERROR.CHUNK_NUMBER, 'illegal-state', 'No chunk is being read');
  }

  private refuseNext(wanted: string): never {
    const refuse = (error: FileError, found: string): never =>
      this.fail(
        error,
        'damaged',
        `Expected ${wanted} as value ${this.position + 1}, but found ${found}`,
      );
    const kind = this.readValueHeader();
    if (kind === HYPERFILEVALUE.NONE) return refuse(FILEERROR.FILEEND, 'the end of the data');
    if (kind === HYPERFILEVALUE.UNKNOWN)
      return refuse(FILEERROR.UNKNOWN_VALUE, 'a value of an unknown kind');
    const found = kind === HYPERFILEVALUE.STOP ? 'the end of the chunk' : nameOfKind(kind);
    return refuse(wanted === 'start' ? FILEERROR.VALUE_NO_CHUNK : FILEERROR.WRONG_VALUE, found);
  }
}
