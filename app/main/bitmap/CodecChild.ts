import { type ChildProcess, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { fileURLToPath } from 'node:url';
import { PlinthError } from '../../shared/PlinthError';
import {
  type JobInput,
  type JobName,
  type JobOutput,
  REPLY_FD,
  type ReplyHead,
  type RequestHead,
} from './codecJobs';
import { readFrames, writeFrame } from './frames';

export interface JobOptions {
  /** Cancels this job alone. */
  readonly signal?: AbortSignal | undefined;
  /** Hears how much of the result has arrived. The codecs tell nothing while they work. */
  readonly onReceive?: ((shareDone: number) => void) | undefined;
}

/** The child ended before it had answered. */
export class CodecStopped extends PlinthError {}

interface PendingJob extends Pick<JobOptions, 'onReceive'> {
  resolve(output: object): void;
  reject(error: PlinthError): void;
}

interface Connection {
  readonly child: ChildProcess;
  readonly requests: Socket;
  readonly replies: Socket;
  readonly pending: Map<number, PendingJob>;
}

/** A codec process, started when a job needs it. A crash fails every job in it. */
export class CodecChild {
  private connection: Connection | null = null;
  private lastId = 0;

  /** Undefined while no child is running. */
  get pid(): number | undefined {
    return this.connection?.child.pid;
  }

  run<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    { signal, onReceive }: JobOptions,
  ): Promise<JobOutput<Name>> {
    if (signal?.aborted) return Promise.reject(cancelled());
    const head: RequestHead = { id: ++this.lastId, job };
    let cancel: () => void;
    return new Promise<JobOutput<Name>>((resolve, reject) => {
      const connection = (this.connection ??= this.connect());
      cancel = () => {
        reject(cancelled());
        if (connection.pending.delete(head.id)) this.retire(connection);
      };
      signal?.addEventListener('abort', cancel);
      writeFrame(connection.requests, head, input);
      connection.pending.set(head.id, { resolve, reject, onReceive });
      holdWhileBusy(connection);
    }).finally(() => signal?.removeEventListener('abort', cancel));
  }

  /** Ends the child once its jobs are done. */
  release(): void {
    if (this.connection) this.retire(this.connection);
  }

  /** Only the end of its process stops a codec. New jobs get a new child, and this one goes after its last. */
  private retire(connection: Connection): void {
    if (this.connection === connection) this.connection = null;
    if (connection.pending.size === 0) connection.child.kill('SIGKILL');
  }

  private connect(): Connection {
    const child = startChild();
    const connection: Connection = {
      child,
      requests: child.stdin as Socket,
      replies: child.stdio[REPLY_FD] as Socket,
      pending: new Map(),
    };
    const { requests, replies, pending } = connection;
    const failAll = (error: PlinthError): void => {
      if (this.connection === connection) this.connection = null;
      for (const job of pending.values()) job.reject(error);
      pending.clear();
    };
    child.on('error', (error) =>
      failAll(new PlinthError('unexpected', `the image codec could not start (${error.message})`)),
    );
    child.on('exit', (code, signal) =>
      failAll(
        new CodecStopped(
          'unexpected',
          `the image codec stopped while at work (${signal ?? `exit code ${String(code)}`})`,
        ),
      ),
    );
    // A broken pipe leaves the child useless; its exit reports the cause.
    for (const pipe of [requests, replies]) pipe.on('error', () => child.kill('SIGKILL'));
    readFrames<ReplyHead>(
      replies,
      ({ id, error }, output) => {
        if (error) pending.get(id)?.reject(new PlinthError(error.code, error.message));
        else pending.get(id)?.resolve(output);
        pending.delete(id);
        if (this.connection !== connection) this.retire(connection);
        holdWhileBusy(connection);
      },
      ({ id }, shareDone) => pending.get(id)?.onReceive?.(shareDone),
    );
    return connection;
  }
}

export function cancelled(): PlinthError {
  return new PlinthError('cancelled', 'it was cancelled');
}

function startChild(): ChildProcess {
  const { env } = process;
  const script =
    env.PLINTH_CODEC_SCRIPT ?? fileURLToPath(new URL('./codecProcess.js', import.meta.url));
  const isElectron = 'electron' in process.versions;
  // Native sharp can crash any Electron process on Linux, so the real Node is preferred.
  return spawn((isElectron && env.PLINTH_NODE) || process.execPath, [script], {
    env: isElectron ? { ...env, ELECTRON_RUN_AS_NODE: '1' } : env,
    stdio: ['pipe', 'ignore', 'ignore', 'pipe'],
    windowsHide: true,
  });
}

/** An idle child must not keep this process alive. */
function holdWhileBusy({ child, requests, replies, pending }: Connection): void {
  for (const handle of [child, requests, replies]) {
    if (pending.size > 0) handle.ref();
    else handle.unref();
  }
}
