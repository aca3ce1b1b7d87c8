import path from 'node:path';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const root = fileURLToPath(new URL('app/renderer', import.meta.url));

export default defineConfig({
  root,
  base: './',
  plugins: [react()],
  build: {
    target: 'es2023',
    rolldownOptions: { input: ['index.html', 'render.html'].map((page) => path.join(root, page)) },
    // The content security policy allows no inlined fonts.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The window loads from this machine, where one large chunk costs nothing.
    chunkSizeWarningLimit: 4096,
  },
});
