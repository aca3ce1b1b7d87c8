import { USER_AREAS } from '../../../shared/protocol/userAreaMessages';
import { endpoint } from '../../connection/endpoint';
import { reportError } from '../../connection/notices';

export const areasChannel = endpoint.channel(USER_AREAS);

const waiting: { readonly send: () => Promise<unknown>; readonly kind?: unknown }[] = [];
let isSending = false;

/**
 * Sends input in order, each when main has answered the one before.
 * It replaces the last that waits if that is of the same kind, so a slow handler builds no backlog.
 */
export function enqueue(send: () => Promise<unknown>, kind?: unknown): void {
  if (kind !== undefined && waiting.at(-1)?.kind === kind) waiting.pop();
  waiting.push({ send, kind });
  if (!isSending) void drain();
}

async function drain(): Promise<void> {
  isSending = true;
  for (let next = waiting.shift(); next; next = waiting.shift())
    await next.send().catch(reportError);
  isSending = false;
}
