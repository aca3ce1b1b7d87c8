// npm run build [-- PART... | --afresh]
import { buildAfresh, buildStale, PART_NAMES } from './build/buildStale.mjs';
import { runScript } from './lib/runScript.mjs';

await runScript(async () => {
  const named = process.argv.slice(2);
  const built = await (named[0] === '--afresh'
    ? buildAfresh()
    : buildStale(named.length > 0 ? named : PART_NAMES));
  console.log(built.length > 0 ? `Built ${built.join(', ')}.` : 'The build is up to date.');
});
