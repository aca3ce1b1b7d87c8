import { once } from 'node:events';
import { realpath, stat } from 'node:fs/promises';
import { codeOf, messageOf, PlinthError, withContext } from '../../../../shared/PlinthError';
import { fileError } from '../../../files/disk/fileError';
import { compileScript } from '../../../plugins/loading/compile';
import '../../renderHeadless';
import { importModule } from '../importModule';

export async function run(script: string, args: readonly string[]): Promise<void> {
  const entry = await findScript(script);
  const { text, name } = await compileScript(entry).catch((error: unknown) => {
    throw withContext(`Cannot run ${script}`, error);
  });
  process.argv = [process.execPath, entry, ...args];
  const source = Buffer.from(`${text}\n//# sourceURL=${name}`).toString('base64');
  try {
    await Promise.race([importModule(`data:text/javascript;base64,${source}`), stall()]);
  } catch (error) {
    // Node names the importer of what it cannot load, and here that is the whole source.
    const cause = messageOf(error).replace(/data:text\/javascript;base64,[\w+/=]+/g, () => script);
    throw new PlinthError(codeOf(error), `${script} failed: ${cause}`, { cause: error });
  }
}

/** Node would end with no word, and with code 13. */
async function stall(): Promise<never> {
  await once(process, 'beforeExit');
  throw new PlinthError('illegal-state', 'it awaits a promise that nothing can settle');
}

async function findScript(script: string): Promise<string> {
  try {
    if ((await stat(script)).isDirectory()) throw new PlinthError('io', 'it is a folder');
    return await realpath(script);
  } catch (error) {
    throw withContext(`Cannot run ${script}`, fileError(error));
  }
}
