import path from 'node:path';
import { build } from 'vite';
import { ROOT } from '../lib/folders.mjs';
import { bundledLicences } from './bundledLicences.mjs';

export async function bundleRenderer(outDir) {
  const { output } = await build({
    configFile: path.join(ROOT, 'vite.config.ts'),
    logLevel: 'warn',
    build: { outDir, write: false, emptyOutDir: false },
  });
  const files = output.map((file) => ({
    path: path.join(outDir, file.fileName),
    contents: file.code ?? file.source,
  }));
  const sources = output.flatMap((file) => file.moduleIds ?? []).filter(path.isAbsolute);
  return [...files, bundledLicences(outDir, sources)];
}
