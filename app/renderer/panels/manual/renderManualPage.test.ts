import { expect, it } from 'vitest';
import { renderManualPage } from './renderManualPage';

it('gives links as paths below docs, headings their anchors, and pictures their files', () => {
  const html = renderManualPage('editor/README.md');
  expect(html).toContain('<a href="editor/objects.md#layers">Layers</a>');
  expect(html).toContain('<a href="formats/README.md">model</a>');
  expect(html).toContain('<h2 id="manual-shortcuts">');
  expect(html).toMatch(/<img src="[^"]*images\/editor\.png"/);
  expect(renderManualPage('editor/takes.md')).toContain('href="editor/takes.md#drivers"');
});
