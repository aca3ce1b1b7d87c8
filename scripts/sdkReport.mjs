// npm run sdk-report: rewrites the list of all that the SDK exports.
import path from 'node:path';
import { publish } from './build/publish.mjs';
import { DIST, ROOT } from './lib/folders.mjs';
import { installPackages } from './lib/installPackages.mjs';
import { runScript } from './lib/runScript.mjs';

await runScript(async () => {
  await installPackages();
  const { emitTypes } = await import('./build/emitTypes.mjs');
  const { describeSdk, SDK_REPORT } = await import('./lib/describeSdk.mjs');
  const outDir = path.join(DIST, 'types');
  publish(SDK_REPORT, describeSdk(emitTypes(outDir), outDir));
  console.log(`Wrote ${path.relative(ROOT, SDK_REPORT)}`);
});
