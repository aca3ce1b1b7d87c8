import { expect, test } from 'vitest';
import { builderCall } from './builderCall.mjs';

test('without secrets a Mac app is signed ad hoc, and not notarised', () => {
  const { args, env } = builderCall({ CSC_LINK: '', APPLE_ID: '', WIN_CSC_LINK: '', OTHER: '' });
  expect(env).toEqual({ OTHER: '' });
  expect(args).toContain('--config.mac.identity=-');
});

test('with secrets, electron-builder is left to use them', () => {
  const given = { CSC_LINK: 'bytes', APPLE_ID: 'id' };
  const { args, env } = builderCall(given);
  expect(env).toEqual(given);
  expect(args.join()).not.toContain('--config.mac');
});
