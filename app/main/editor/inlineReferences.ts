import { BaseLink } from '../../shared/data/BaseLink';
import { Filename } from '../../shared/data/Filename';
import type { ReferenceReader, ReferenceWriter } from '../files/plinth/plainJson';

// For files that belong to no scene: paths stay absolute, bytes go in place, and a link has nothing to point at.

export const INLINE_WRITER: ReferenceWriter = (reference) => {
  if (reference instanceof BaseLink) return 0;
  return reference instanceof Filename ? reference.path : Buffer.from(reference).toString('base64');
};

export const INLINE_READER: ReferenceReader = {
  link: () => BaseLink.EMPTY,
  path: (file) => file,
  bytes: (text) => new Uint8Array(Buffer.from(text, 'base64')),
};
