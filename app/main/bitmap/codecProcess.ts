// The entry of the codec process. Only what it imports from ./codec may load sharp.
import { Socket } from 'node:net';
import { codeOf, messageOf } from '../../shared/PlinthError';
import { type JobInput, type JobName, REPLY_FD, type RequestHead } from './codecJobs';
import { readFrames, writeFrame } from './frames';

const replies = new Socket({ fd: REPLY_FD, readable: false });

async function answer({ id, job }: RequestHead, input: object): Promise<void> {
  try {
    // Loaded here so that a broken install of sharp is reported like any other failure.
    const { runJob } = await import('./codec/runJob');
    writeFrame(replies, { id }, await runJob(job, input as JobInput<JobName>));
  } catch (error) {
    const [message] = messageOf(error).split('\n');
    writeFrame(replies, { id, error: { code: codeOf(error), message } }, {});
  }
}

/** An orderly exit would wait for the images that are being decoded. */
function stopAtOnce(): void {
  process.kill(process.pid, 'SIGKILL');
}

readFrames<RequestHead>(process.stdin, (head, input) => void answer(head, input));
process.stdin.on('end', stopAtOnce).on('error', stopAtOnce);
replies.on('error', stopAtOnce);
