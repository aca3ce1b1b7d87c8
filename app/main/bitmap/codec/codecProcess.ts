// The entry of the codec process. Only what it imports from ./codec may load sharp.
import { Socket, type SocketConstructorOpts } from 'node:net';
import { codeOf, messageOf } from '../../../shared/PlinthError';
import { type JobInput, type JobName, type JobNews, REPLY_FD, type RequestHead } from './codecJobs';
import { readFrames, writeFrame } from './frames';

const replies = new Socket({ fd: REPLY_FD, readable: false });
// Not a plain import, so that a broken install of sharp is reported like any other failure.
const codecs = import('./runJob');
codecs.catch(() => undefined);

async function answer({ id, job }: RequestHead, input: object): Promise<void> {
  try {
    const { runJob } = await codecs;
    const tell = (news: JobNews): void => writeFrame(replies, { id, isNews: true }, news);
    writeFrame(replies, { id }, await runJob(job, input as JobInput<JobName>, tell));
  } catch (error) {
    const [message] = messageOf(error).split('\n');
    writeFrame(replies, { id, error: { code: codeOf(error), message } }, {});
  }
}

/** An orderly exit would wait for the images that are being decoded. */
function stopAtOnce(): void {
  process.kill(process.pid, 'SIGKILL');
}

const onread = readFrames<RequestHead>({ deliver: (head, input) => void answer(head, input) });
const requests = new Socket({ fd: 0, writable: false, onread } as SocketConstructorOpts);
requests.on('end', stopAtOnce).on('error', stopAtOnce);
replies.on('error', stopAtOnce);
