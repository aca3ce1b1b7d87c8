import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import net from 'node:net';
import path from 'node:path';
import { systemCodeOf } from '../disk/fileError';

const FOLDER_NAME = /^([0-9a-f]{16})-\d+$/;

/**
 * Names one editor's journals, and shows other editors that it lives by listening on a local socket that
 * carries nothing. The system closes that however the process ends, so no pid or clock is trusted.
 */
export class JournalOwner {
  readonly root: string;
  private readonly id = randomBytes(8).toString('hex');
  private server: net.Server | null = null;
  private folderCount = 0;

  constructor(
    userData: string,
    private readonly onFailed: (error: unknown) => void,
  ) {
    this.root = path.join(userData, 'recovery');
  }

  /** The path for another journal. The socket is bound before this returns. */
  nameFolder(): string {
    this.server ??= net
      .createServer((socket) => socket.destroy())
      .on('error', this.onFailed)
      .listen(addressOf(this.id))
      .unref();
    return path.join(this.root, `${this.id}-${++this.folderCount}`);
  }

  /** Whether this is a journal's folder, and no other editor that is running has it. */
  async mayTake(folder: string): Promise<boolean> {
    const id = FOLDER_NAME.exec(path.basename(folder))?.[1];
    if (id === undefined || id === this.id) return id === this.id;
    const socket = net.connect(addressOf(id));
    try {
      await once(socket, 'connect');
      return false;
    } catch (error) {
      return ['ECONNREFUSED', 'ENOENT'].includes(systemCodeOf(error) ?? '');
    } finally {
      socket.destroy();
    }
  }

  stop(): void {
    this.server?.close();
    this.server = null;
  }
}

/** Not in the user-data folder, whose path may be longer than a socket's can be. */
function addressOf(id: string): string {
  if (process.platform === 'win32') return `\\\\.\\pipe\\plinth-${id}`;
  return process.platform === 'linux' ? `\0plinth-${id}` : `/tmp/plinth-${id}.sock`;
}
