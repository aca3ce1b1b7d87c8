import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: fileURLToPath(new URL('app/renderer', import.meta.url)),
  base: './',
  plugins: [react()],
  build: {
    target: 'es2023',
    // The content security policy allows no inlined fonts.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    reportCompressedSize: false,
    // The window loads from this machine, where one large chunk costs nothing.
    chunkSizeWarningLimit: 4096,
  },
});
