import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

interface Link {
  readonly file: string;
  readonly anchor: string | undefined;
}

const INDEX = 'docs/README.md';
// Compared as text, so that a link in the wrong letter case fails on every system.
const FILES = readdirSync('docs', { recursive: true, encoding: 'utf8' }).map(
  (name) => `docs/${name.replaceAll('\\', '/')}`,
);
const PAGES = FILES.filter((file) => file.endsWith('.md'));

function readProse(page: string): string {
  return readFileSync(page, 'utf8').replace(/^ *```.*?^ *```/gms, '');
}

/** The relative links and images of a page, with their files as paths from the top of the checkout. */
function listLinks(page: string): Link[] {
  const prose = readProse(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?:\]\(|\b(?:src|href)=")([^\s)"]+)/g)]
    .map(([, target = '']) => target)
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => {
      const [file, anchor] = decodeURI(target).split('#');
      return { file: file ? posix.join(posix.dirname(page), file) : page, anchor };
    });
}

/** The anchors that GitHub gives to a page's headings. */
function listAnchors(page: string): string[] {
  const slugs = [...readProse(page).matchAll(/^#+ (.*)$/gm)].map(([, heading = '']) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier === 0 ? slug : `${slug}-${earlier}`;
  });
}

function resolves({ file, anchor }: Link): boolean {
  const exists = /^docs\/.*\.\w+$/.test(file) ? FILES.includes(file) : existsSync(file);
  return exists && (anchor === undefined || listAnchors(file).includes(anchor));
}

test('every relative link and anchor in the README and the manual resolves', () => {
  const links = ['README.md', ...PAGES].flatMap((page) =>
    listLinks(page).map((link) => ({ page, ...link })),
  );
  expect(links.some(({ anchor }) => anchor !== undefined)).toBe(true);
  expect(links.filter((link) => !resolves(link))).toEqual([]);
});

test('every page of the manual can be reached from its index', () => {
  const reached = new Set([INDEX]);
  for (const page of reached)
    for (const { file } of listLinks(page)) if (PAGES.includes(file)) reached.add(file);
  expect(PAGES.filter((page) => !reached.has(page))).toEqual([]);
});
