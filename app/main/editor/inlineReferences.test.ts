import { expect, test } from 'vitest';
import { BaseLink } from '../../shared/data/BaseLink';
import { Filename } from '../../shared/data/Filename';
import { jsonToPlain, plainToJson } from '../files/plinth/plainJson';
import { INLINE_READER, INLINE_WRITER } from './inlineReferences';

test('a preset or layout holds its paths and bytes itself', () => {
  const plain = [BaseLink.EMPTY, new Filename('/maps/oak.png'), Uint8Array.of(1, 2, 3)];
  const json = plainToJson(plain, INLINE_WRITER);
  expect(json).toEqual([{ $link: 0 }, { $path: '/maps/oak.png' }, { $bytes: 'AQID' }]);
  expect(jsonToPlain(json, INLINE_READER)).toEqual(plain);
});
