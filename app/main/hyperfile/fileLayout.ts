import { createHash, randomBytes } from 'node:crypto';
import { BaseLink } from '../../shared/data/BaseLink';
import { mapReferences, type Plain } from '../../shared/data/Plain';
import { LARGEST_FILE_BYTES } from '../../shared/limits';
import { type ErrorCode, messageOf, PlinthError } from '../../shared/PlinthError';
import { FILEERROR, type FileError, HyperFileError } from './HyperFileError';
import { decodePlain, encodePlain } from './plainBytes';

export const FILE_VERSION = 1;

const MAGIC = Buffer.from('PLINTHHF');
const AT = { version: 8, ident: 12, run: 16, length: 24, body: 28 } as const;
const DIGEST_SIZE = 32;
/** Markers mean something only to the process that wrote them. */
const THIS_RUN = randomBytes(8);

function digestOf(parts: readonly Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest();
}

export function encodeFile(ident: number, content: Plain): Uint8Array[] {
  const body = encodePlain(content);
  const length = body.reduce((sum, part) => sum + part.length, 0);
  if (AT.body + length + DIGEST_SIZE > LARGEST_FILE_BYTES)
    throw new PlinthError('limit', 'it would be larger than 2 GB');
  const header = Buffer.alloc(AT.body);
  header.set(MAGIC);
  header.writeUInt32LE(FILE_VERSION, AT.version);
  header.writeUInt32LE(ident >>> 0, AT.ident);
  header.set(THIS_RUN, AT.run);
  header.writeUInt32LE(length, AT.length);
  return [header, ...body, digestOf([header, ...body])];
}

function refuse(error: FileError, code: ErrorCode, cause: string): never {
  throw new HyperFileError(error, code, cause);
}

export function decodeFile(ident: number, file: Buffer): Plain {
  const start = file.subarray(0, MAGIC.length);
  if (file.length === 0) refuse(FILEERROR.FILEEND, 'damaged', 'it is empty');
  if (!start.equals(MAGIC.subarray(0, start.length)))
    refuse(FILEERROR.INVALID, 'wrong-format', 'it is not a HyperFile');
  if (file.length < AT.body) refuse(FILEERROR.FILEEND, 'damaged', 'it is cut short');
  const version = file.readUInt32LE(AT.version);
  if (version !== FILE_VERSION) {
    refuse(
      FILEERROR.INVALID,
      'wrong-format',
      `it has version ${version}, and this Plinth reads version ${FILE_VERSION}`,
    );
  }
  const end = AT.body + file.readUInt32LE(AT.length);
  if (file.length < end + DIGEST_SIZE) refuse(FILEERROR.FILEEND, 'damaged', 'it is cut short');
  if (!digestOf([file.subarray(0, end)]).equals(file.subarray(end))) {
    refuse(FILEERROR.READ, 'damaged', 'it is damaged: its checksum does not match');
  }
  const stored = file.readUInt32LE(AT.ident);
  if (stored !== ident >>> 0)
    refuse(FILEERROR.INVALID, 'wrong-format', `its ident is ${stored}, not ${ident >>> 0}`);
  try {
    const content = decodePlain(file.subarray(AT.body, end));
    return THIS_RUN.equals(file.subarray(AT.run, AT.length))
      ? content
      : mapReferences(content, (reference) =>
          reference instanceof BaseLink ? BaseLink.EMPTY : reference,
        );
  } catch (error) {
    return refuse(FILEERROR.READ, 'damaged', `it is damaged: ${messageOf(error)}`);
  }
}
