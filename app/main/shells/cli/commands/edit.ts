import { stat } from 'node:fs/promises';
import { withContext } from '../../../../shared/PlinthError';
import { fileError } from '../../../files/disk/fileError';
import { UsageError } from '../UsageError';

export interface EditOptions {
  readonly browser?: boolean;
  readonly open: boolean;
  readonly port?: number;
  readonly userData?: string;
  readonly plugins?: readonly string[];
}

/** Opens the editor. `commands` are offered when the first argument looks like a mistyped one. */
export async function edit(
  files: string[],
  { browser = false, open, port, userData, plugins }: EditOptions,
  commands: readonly string[],
): Promise<void> {
  const [first] = files;
  if (first !== undefined) {
    await stat(first).catch((error: unknown) => {
      if (/[./\\]/.test(first)) throw withContext(`Cannot open ${first}`, fileError(error));
      throw new UsageError(`"${first}" is neither a file nor a command (${commands.join(', ')})`);
    });
  }
  const { launchEditor } = await import('../../launchEditor');
  await launchEditor({ files, browser, open, port, userData, plugins });
}
