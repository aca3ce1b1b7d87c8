import { cancelled, CodecChild, CodecStopped, type JobOptions } from './CodecChild';
import type { JobInput, JobName, JobOutput } from '../codec/codecJobs';

/** Runs image codecs in a child process, so that one that crashes fails only the job that made it. */
export class CodecClient {
  private readonly shared = new CodecChild();
  /** A crash does not tell whose job it was, so each that it took is tried again here, alone. */
  private readonly solitary = new CodecChild();
  private lastRetry: Promise<unknown> = Promise.resolve();

  /** Undefined while no child is running. */
  get pid(): number | undefined {
    return this.shared.pid;
  }

  /** For when an image is likely to be wanted soon. */
  start(): void {
    this.shared.start();
  }

  async run<Name extends JobName>(
    job: Name,
    input: JobInput<Name>,
    options: JobOptions = {},
  ): Promise<JobOutput<Name>> {
    try {
      return await this.shared.run(job, input, options);
    } catch (error) {
      if (!(error instanceof CodecStopped)) throw error;
      return this.retry(() => this.solitary.run(job, input, options), options);
    }
  }

  private retry<Output>(attempt: () => Promise<Output>, { signal }: JobOptions): Promise<Output> {
    const result = this.lastRetry.then(attempt);
    const finish = (): void => {
      if (this.lastRetry === turn) this.solitary.release();
    };
    const turn = result.then(finish, finish);
    this.lastRetry = turn;
    // A job that is cancelled does not wait for its turn.
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(cancelled());
      signal?.addEventListener('abort', cancel);
      void result.then(resolve, reject).finally(() => signal?.removeEventListener('abort', cancel));
    });
  }
}

export const codec = new CodecClient();
