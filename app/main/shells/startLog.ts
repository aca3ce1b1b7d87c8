import os from 'node:os';
import log from 'electron-log/node';
import packageJson from '../../../package.json' with { type: 'json' };
import type { Notice } from '../../shared/protocol/appMessages';
import { logFileIn } from '../editor/logFile';
import { pluginLog } from '../plugins/pluginLog';

const LEVELS = { info: 'info', warning: 'warn', error: 'error' } as const;
/** The file is then renamed to plinth.old.log. */
const LARGEST_BYTES = 1 << 20;

/** Logs the start and all faults of plugins to `logs/plinth.log`, and returns how to log a notice. */
export function startLog(userData: string, runtime: string): (notice: Notice) => void {
  const logger = log.create({ logId: userData });
  logger.transports.console.level = false;
  // Or it looks for a package.json from the working folder, and writes nothing if there is none.
  logger.transports.file.setAppName('Plinth');
  logger.transports.file.maxSize = LARGEST_BYTES;
  logger.transports.file.resolvePathFn = () => logFileIn(userData);
  logger.info(
    `Plinth ${packageJson.version}, ${runtime}, ${os.type()} ${os.release()} ${os.arch()}`,
  );
  // Always behind '%s', or a % in a file's name would be taken for a placeholder.
  pluginLog.subscribe(({ severity, source, text, error }) => {
    const stack = error instanceof Error ? `\n${error.stack ?? ''}` : '';
    if (severity !== 'info') logger[LEVELS[severity]]('%s', `${source}: ${text}${stack}`);
  });
  return ({ severity, text, details = [] }) =>
    logger[LEVELS[severity]]('%s', [text, ...details].join('\n  '));
}
