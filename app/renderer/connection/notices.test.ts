import { expect, test } from 'vitest';
import { showNotice, useNotices } from './notices';

const missing = (name) => ({ severity: 'warning', text: `${name} is missing.` });
const opened = {
  severity: 'warning',
  text: 'Opened hall.gltf, with notes',
  details: ['The image maps/cloak.png is missing.'],
};

test.each([
  ['before', [missing('cloak.png'), opened]],
  ['after', [opened, missing('cloak.png')]],
])('a missing image that is reported %s the notes that name it gives one notice', (_, notices) => {
  useNotices.setState({ notices: [] });
  [...notices, missing('oak.png')].forEach(showNotice);
  expect(useNotices.getState().notices).toEqual([opened, missing('oak.png')]);
});

test('plain news replaces older news, and no warning', () => {
  const news = (text) => ({ severity: 'info', text });
  useNotices.setState({ notices: [] });
  [missing('oak.png'), news('One'), news('Two'), news('Three')].forEach(showNotice);
  expect(useNotices.getState().notices).toEqual([missing('oak.png'), news('Three')]);
});
