import { Marked } from 'marked';
import { gfmHeadingId } from 'marked-gfm-heading-id';
import type { ManualLink } from './manualPlace';

const DOCS = '../../../../docs/';
const PAGES = import.meta.glob<string>('../../../../docs/**/*.md', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const IMAGES = import.meta.glob<string>('../../../../docs/images/*', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** A page of the manual as HTML. Each link holds a `ManualLink`, and one that leaves the manual is plain text. */
export function renderManualPage(page: string): string {
  const resolve = (href: string): ManualLink => {
    const { protocol, pathname, hash } = new URL(href, `file:///docs/${page}`);
    return protocol === 'file:' ? pathname.replace(/^\/docs\//, '') + hash : '';
  };
  return new Marked(gfmHeadingId({ prefix: 'manual-' }), {
    walkTokens(token) {
      if (token.type === 'image') token.href = IMAGES[DOCS + resolve(String(token.href))] ?? '';
    },
    renderer: {
      link({ href, tokens }) {
        const [link, text] = [resolve(href), this.parser.parseInline(tokens)];
        return DOCS + link.replace(/#.*/, '') in PAGES ? `<a href="${link}">${text}</a>` : text;
      },
    },
  }).parse(PAGES[DOCS + page] ?? '', { async: false });
}
