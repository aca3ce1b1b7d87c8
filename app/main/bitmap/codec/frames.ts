import type { OnReadOpts } from 'node:net';
import type { Writable } from 'node:stream';

// A frame is a length, that much JSON, then the body's byte arrays as they are. Node's own IPC
// will not do: it caps a message at 2 GB, and its format follows the V8 version, which differs
// between Electron and the Node that runs the codecs.

interface Envelope<Head> {
  readonly head: Head;
  readonly fields: Record<string, unknown>;
  readonly byteLengths: Record<string, number>;
}

const LARGEST_PIECE = 2 ** 26;
/** One read lasts for as long as the writer keeps up, and no progress is told meanwhile. */
const LARGEST_READ = 2 ** 20;

/** `body` is a flat record of JSON values and byte arrays. */
export function writeFrame(stream: Writable, head: object, body: object): void {
  const envelope: Envelope<object> = { head, fields: {}, byteLengths: {} };
  const arrays: Uint8Array[] = [];
  for (const [key, value] of Object.entries(body)) {
    if (value instanceof Uint8Array) {
      envelope.byteLengths[key] = value.length;
      arrays.push(value);
    } else envelope.fields[key] = value;
  }
  const json = Buffer.from(JSON.stringify(envelope));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(json.length);
  for (const bytes of [length, json, ...arrays]) {
    for (let at = 0; at < bytes.length; at += LARGEST_PIECE)
      stream.write(bytes.subarray(at, at + LARGEST_PIECE));
  }
}

export interface FrameListener<Head> {
  /** Each byte array has a buffer of its own. */
  deliver(head: Head, body: object): void;
  /** Hears how much of a frame's arrays has come. */
  report?(head: Head, shareDone: number): void;
  /** May give the array that is to be filled. */
  provide?(head: Head, byteLength: number): Uint8Array | undefined;
}

/** A socket's `onread`, by which the system writes straight into the arrays that are delivered. */
export function readFrames<Head>(listener: FrameListener<Head>): OnReadOpts {
  const parser = parseFrames(listener);
  let space = parser.next().value;
  return {
    buffer: () => space,
    callback: (count) => {
      space = parser.next(count).value;
      return true;
    },
  };
}

/** Yields the space that is to be filled next, and is told how many bytes went there. */
type Reading<Result> = Generator<Uint8Array, Result, number>;

function* parseFrames<Head>(listener: FrameListener<Head>): Reading<never> {
  for (;;) {
    const length = yield* fill(Buffer.alloc(4));
    const json = yield* fill(Buffer.alloc(length.readUInt32LE()));
    const { head, fields, byteLengths } = JSON.parse(json.toString()) as Envelope<Head>;
    const total = Object.values(byteLengths).reduce((sum, each) => sum + each, 0);
    let received = 0;
    for (const [key, byteLength] of Object.entries(byteLengths)) {
      const bytes = listener.provide?.(head, byteLength) ?? new Uint8Array(byteLength);
      fields[key] = yield* fill(bytes, (count) => {
        received += count;
        if (received < total) listener.report?.(head, received / total);
      });
    }
    listener.deliver(head, fields);
  }
}

function* fill<Bytes extends Uint8Array>(
  bytes: Bytes,
  onPiece?: (count: number) => void,
): Reading<Bytes> {
  for (let at = 0; at < bytes.length;) {
    const count = yield bytes.subarray(at, at + LARGEST_READ);
    at += count;
    onPiece?.(count);
  }
  return bytes;
}
