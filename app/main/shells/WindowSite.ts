import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Editor } from '../editor/Editor';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
  '.wasm': 'application/wasm',
};

const SECURITY_HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    // The panel and menu libraries add style elements.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self'",
    "connect-src 'self'",
    "base-uri 'self'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** One level and no leading dot, so that no route leaves the renderer's folder. */
const ASSET_ROUTE = /^assets\/[\w-][\w.-]*$/;

/** All that a window can fetch, in either shell: its page, the page's assets, and files by id. */
export class WindowSite {
  constructor(
    private readonly editor: Pick<Editor, 'fetchFile'>,
    private readonly folder = path.join(import.meta.dirname, '../renderer'),
    private readonly page = 'index.html',
  ) {}

  /** `base` is the path that the page's relative URLs start from, and `route` is what follows it. */
  async respond(request: Request, base: string, route: string): Promise<Response> {
    const response = await this.find(request, base, route);
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.headers.set(name, value);
    return response;
  }

  private async find(request: Request, base: string, route: string): Promise<Response> {
    if (/^files\/\d+$/.test(route)) return this.editor.fetchFile(request);
    const name = route === '' ? this.page : route;
    const isServed = route === '' || ASSET_ROUTE.test(route);
    const bytes = isServed ? await readFile(path.join(this.folder, name)).catch(() => null) : null;
    if (!bytes) return new Response(`Plinth has no ${name}`, { status: 404 });
    const body =
      route === '' ? bytes.toString().replace('<head>', `<head><base href="${base}" />`) : bytes;
    return new Response(body, {
      headers: { 'Content-Type': CONTENT_TYPES[path.extname(name)] ?? 'application/octet-stream' },
    });
  }
}
