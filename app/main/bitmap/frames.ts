import type { Readable, Writable } from 'node:stream';

// A frame is a length, that much JSON, then the body's byte arrays as they are. Node's own IPC
// will not do: it caps a message at 2 GB, and its format follows the V8 version, which differs
// between Electron and the Node that runs the codecs.

interface Envelope<Head> {
  readonly head: Head;
  readonly fields: Record<string, unknown>;
  readonly byteLengths: Record<string, number>;
}

const MAX_WRITE = 2 ** 26;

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
    for (let at = 0; at < bytes.length; at += MAX_WRITE)
      stream.write(bytes.subarray(at, at + MAX_WRITE));
  }
}

/** Each byte array that is delivered has a buffer of its own. `report` hears how much of a frame's arrays has come. */
export function readFrames<Head>(
  stream: Readable,
  deliver: (head: Head, body: object) => void,
  report?: (head: Head, shareDone: number) => void,
): void {
  let body: { readonly head: Head; readonly length: number; received: number } | null = null;
  const parser = parseFrames<Head>(
    (head, length) => (body = { head, length, received: 0 }),
    (head, fields) => {
      body = null;
      deliver(head, fields);
    },
  );
  let target = parser.next().value;
  let filled = 0;
  stream.on('data', (chunk: Buffer) => {
    for (let at = 0; at < chunk.length || filled === target.length;) {
      const piece = chunk.subarray(at, at + target.length - filled);
      target.set(piece, filled);
      at += piece.length;
      filled += piece.length;
      if (body) body.received += piece.length;
      if (filled < target.length) continue;
      target = parser.next().value;
      filled = 0;
    }
    if (body) report?.(body.head, body.received / body.length);
  });
}

/** Yields each array that is to be filled next. */
function* parseFrames<Head>(
  announce: (head: Head, byteLength: number) => void,
  deliver: (head: Head, body: object) => void,
): Generator<Uint8Array, never, undefined> {
  for (;;) {
    const length = Buffer.alloc(4);
    yield length;
    const json = Buffer.alloc(length.readUInt32LE());
    yield json;
    const { head, fields, byteLengths } = JSON.parse(json.toString()) as Envelope<Head>;
    announce(
      head,
      Object.values(byteLengths).reduce((sum, each) => sum + each, 0),
    );
    for (const [key, byteLength] of Object.entries(byteLengths)) {
      const bytes = new Uint8Array(byteLength);
      yield bytes;
      fields[key] = bytes;
    }
    deliver(head, fields);
  }
}
