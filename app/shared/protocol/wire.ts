import { Decoder, Encoder, ExtensionCodec } from '@msgpack/msgpack';
import { BaseContainer, containerType } from '../data/BaseContainer';
import { BaseLink } from '../data/BaseLink';
import { plainType } from '../data/basicTypes';
import { Filename } from '../data/Filename';
import { GeData } from '../data/GeData';
import type { Plain } from '../data/Plain';
import { MOST_VALUE_LEVELS } from '../limits';
import { ERROR_CODES, type ErrorCode, messageOf, PlinthError } from '../PlinthError';
import { checkMessageSize, checkPacket, checkParts } from './checkPacket';
import type { MessageSpec } from './messageSpec';

/** What crosses a port. A call with a serial number of 0 wants no answer. */
export type Packet =
  | {
      readonly kind: 'call';
      readonly serial: number;
      readonly target: string;
      readonly message: BaseContainer;
    }
  | { readonly kind: 'result'; readonly serial: number; readonly value: unknown }
  | {
      readonly kind: 'error';
      readonly serial: number;
      readonly code: ErrorCode;
      readonly text: string;
    };

const extensionCodec = new ExtensionCodec();
const extensions = new Encoder();
const readExtension = (bytes: Uint8Array): unknown =>
  new Decoder({ maxArrayLength: 0, maxMapLength: 0 }).decode(bytes);
extensionCodec.register({
  type: 1,
  encode: (value) => (value instanceof BaseLink ? extensions.encode(value.marker) : null),
  decode: (bytes) => new BaseLink(Number(readExtension(bytes))),
});
extensionCodec.register({
  type: 2,
  encode: (value) => (value instanceof Filename ? extensions.encode(value.path) : null),
  decode: (bytes) => new Filename(String(readExtension(bytes))),
});

export function encodePacket(packet: Packet): Uint8Array {
  const parts = toParts(packet);
  checkParts(parts);
  // The encoder counts a leaf as a level.
  const maxDepth = MOST_VALUE_LEVELS + 1;
  // A new encoder each time: a kept one would hold on to the buffer of the largest message ever sent.
  const bytes = new Encoder({ extensionCodec, ignoreUndefined: true, maxDepth }).encodeSharedRef(
    parts,
  );
  checkMessageSize(bytes.length);
  return bytes;
}

function toParts(packet: Packet): unknown[] {
  switch (packet.kind) {
    case 'call':
      return [packet.kind, packet.serial, packet.target, containerType.write(packet.message)];
    case 'result':
      return [packet.kind, packet.serial, packet.value ?? null];
    case 'error':
      return [packet.kind, packet.serial, packet.code, packet.text];
  }
}

export function decodePacket(bytes: Uint8Array): Packet {
  checkPacket(bytes);
  try {
    return fromParts(new Decoder({ extensionCodec }).decode(bytes));
  } catch (error) {
    if (error instanceof PlinthError) throw error;
    throw new PlinthError('damaged', messageOf(error), { cause: error });
  }
}

function fromParts(parts: unknown): Packet {
  const [kind, serial, first, second] = Array.isArray(parts) ? (parts as unknown[]) : [];
  if (typeof serial === 'number') {
    if (kind === 'result') return { kind, serial, value: first };
    if (kind === 'call' && typeof first === 'string') {
      return { kind, serial, target: first, message: containerType.read(second as Plain) };
    }
    const code = ERROR_CODES.find((known) => known === first);
    if (kind === 'error' && code) return { kind, serial, code, text: String(second) };
  }
  throw new PlinthError('damaged', 'The packet is not a call, a result or an error');
}

export function packMessage(id: number, spec: MessageSpec, fields: object): BaseContainer {
  const container = new BaseContainer(id);
  for (const [index, name] of spec.fieldNames.entries()) {
    const value = (fields as Record<string, Plain | undefined>)[name];
    if (value !== undefined) container.setData(index + 1, toData(value));
  }
  return container;
}

function toData(value: Plain): GeData {
  if (typeof value === 'number') return GeData.float(value);
  return typeof value === 'string' ? GeData.string(value) : GeData.of(plainType, value);
}

/** Throws unless the container holds what the spec asks for. */
export function unpackMessage(container: BaseContainer, spec: MessageSpec): unknown {
  const fields = [...container].map(([id, data]) => [spec.fieldNames[id - 1] ?? '', data.value]);
  const parsed = spec.schema.safeParse(Object.fromEntries(fields));
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map((issue) => `${issue.path.join('.')}: ${issue.message}`);
  throw new PlinthError(
    'invalid-argument',
    `Message ${container.getId()} is malformed (${faults.slice(0, 3).join('; ')})`,
  );
}
