import { BaseLink } from '../../shared/data/BaseLink';
import type { ReferenceReader, ReferenceWriter } from '../files/plinth/plainJson';

// For files that belong to no scene: paths stay absolute, bytes go in place, and a link has nothing to point at.

export const INLINE_WRITER: ReferenceWriter = {
  link: () => 0,
  path: (file) => file,
  bytes: (bytes) => Buffer.from(bytes).toString('base64'),
};

export const INLINE_READER: ReferenceReader = {
  link: () => BaseLink.EMPTY,
  path: (file) => file,
  bytes: (text) => new Uint8Array(Buffer.from(text, 'base64')),
};
