import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

// electron-builder's own reader and schema.
const fromBuilder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));
const { getConfig, validateConfiguration } = fromBuilder('app-builder-lib/out/util/config/config');

test('electron-builder accepts its configuration, which packs the main entry', async () => {
  const config = await getConfig(process.cwd(), 'electron-builder.yml', null);
  await validateConfiguration(config, { isEnabled: false });
  const { main } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(JSON.stringify(config.files)).toContain(main.replace(/[^/]+$/, '**'));
});
