import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

// electron-builder's own reader and schema.
const fromBuilder = createRequire(createRequire(import.meta.url).resolve('electron-builder'));
const { getConfig, validateConfiguration } = fromBuilder('app-builder-lib/out/util/config/config');

test("the configuration passes electron-builder's schema, which refuses a misspelt fuse", async () => {
  const config = await getConfig(process.cwd(), 'electron-builder.yml', null);
  const validate = (given) => validateConfiguration(given, { isEnabled: false });
  await validate(config);
  await expect(validate({ ...config, electronFuses: { runAsNod: true } })).rejects.toThrow();
});
