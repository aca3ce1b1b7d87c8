// npm run dist [-- OPTION...], with electron-builder's options
import { installPackages } from './lib/installPackages.mjs';
import { runTool } from './lib/run.mjs';
import { runScript } from './lib/runScript.mjs';
import { builderCall } from './package/builderCall.mjs';

await runScript(async () => {
  await installPackages();
  await (await import('./package/makeParts.mjs')).makeParts();
  const { args, env } = builderCall(process.env);
  args.push(...process.argv.slice(2));
  if (!(await runTool('electron-builder', 'electron-builder', args, { env })))
    throw new Error('No installer was made. electron-builder has named the cause above.');
});
