import { type ChildProcess, spawn } from 'node:child_process';
import { type OnReadOpts, Socket, type SocketConstructorOpts } from 'node:net';
import { fileURLToPath } from 'node:url';
import { PlinthError } from '../../../shared/PlinthError';
import type { Pixels } from '../../../shared/protocol/pixels';
import {
  type JobInput,
  type JobName,
  type JobNews,
  type JobOutput,
  REPLY_FD,
  type ReplyHead,
  type RequestHead,
} from '../codec/codecJobs';
import { readFrames, writeFrame } from '../codec/frames';
import { Reservation } from './Reservation';

export interface JobOptions {
  /** Cancels this job alone. */
  readonly signal?: AbortSignal | undefined;
  /** Hears how much of the result has arrived. The codecs tell nothing while they work. */
  readonly onReceive?: ((shareDone: number) => void) | undefined;
  /** For a job that `wantsPreview`. A small picture has none. */
  readonly onPreview?: ((preview: Pixels) => void) | undefined;
}

/** The child ended before it had answered. */
export class CodecStopped extends PlinthError {}

interface PendingJob extends Pick<JobOptions, 'onReceive' | 'onPreview'> {
  reservation?: Reservation;
  resolve(output: object): void;
  reject(error: PlinthError): void;
}

interface Connection {
  readonly child: ChildProcess;
  readonly requests: Socket;
  readonly replies: Socket;
  readonly pending: Map<number, PendingJob>;
}

/** Few arenas keep memory from fragmenting, and only then does sharp use every core. Huge pages are quicker to get. */
const GLIBC_SETTINGS = { MALLOC_ARENA_MAX: '2', GLIBC_TUNABLES: 'glibc.malloc.hugetlb=1' };

/** A codec process, started when a job needs it. A crash fails every job in it. */
export class CodecChild {
  private connection: Connection | null = null;
  private lastId = 0;

  /** Undefined while no child is running. */
  get pid(): number | undefined {
    return this.connection?.child.pid;
  }

  /** Spares the next job the wait for the child's start. */
  start(): void {
    holdWhileBusy((this.connection ??= this.connect()));
  }

  run<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    { signal, onReceive, onPreview }: JobOptions,
  ): Promise<JobOutput<Name>> {
    if (signal?.aborted) return Promise.reject(cancelled());
    const head: RequestHead = { id: ++this.lastId, job };
    let cancel: () => void;
    let pending: PendingJob | undefined;
    return new Promise<JobOutput<Name>>((resolve, reject) => {
      const connection = (this.connection ??= this.connect());
      cancel = () => {
        reject(cancelled());
        if (connection.pending.delete(head.id)) this.retire(connection);
      };
      signal?.addEventListener('abort', cancel);
      writeFrame(connection.requests, head, input);
      pending = { resolve, reject, onReceive, onPreview };
      connection.pending.set(head.id, pending);
      holdWhileBusy(connection);
    }).finally(() => {
      signal?.removeEventListener('abort', cancel);
      pending?.reservation?.end();
    });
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
    const pending = new Map<number, PendingJob>();
    const onread = readFrames<ReplyHead>({
      deliver: (head, body) => this.receive(connection, head, body),
      report: ({ id, isNews }, shareDone) => {
        if (!isNews) pending.get(id)?.onReceive?.(shareDone);
      },
      provide: ({ id }, byteLength) => pending.get(id)?.reservation?.takeIfOf(byteLength),
    });
    const requests = child.stdin as Socket;
    const replies = withOnRead(child.stdio[REPLY_FD] as Socket, onread);
    const connection: Connection = { child, requests, replies, pending };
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
    return connection;
  }

  private receive(connection: Connection, { id, isNews, error }: ReplyHead, body: object): void {
    const job = connection.pending.get(id);
    if (isNews) {
      const news = body as JobNews;
      if ('rgba' in news) job?.onPreview?.(news);
      else if (job) job.reservation = new Reservation(news.resultBytes);
      return;
    }
    if (error) job?.reject(new PlinthError(error.code, error.message));
    else job?.resolve(body);
    connection.pending.delete(id);
    if (this.connection !== connection) this.retire(connection);
    holdWhileBusy(connection);
  }
}

/** `spawn` has no `onread` for its pipes, so a socket that has one takes over the pipe's handle. */
function withOnRead(pipe: Socket, onread: OnReadOpts): Socket {
  const { _handle: handle } = pipe as Socket & { readonly _handle: unknown };
  return new Socket({ handle, onread } as SocketConstructorOpts);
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
    env: { ...GLIBC_SETTINGS, ...env, ...(isElectron && { ELECTRON_RUN_AS_NODE: '1' }) },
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
