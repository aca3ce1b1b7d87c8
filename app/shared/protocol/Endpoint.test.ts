import { encode } from '@msgpack/msgpack';
import { expect, it } from 'vitest';
import { BaseLink } from '../data/BaseLink';
import { PlinthError } from '../PlinthError';
import { BFM_CALL_COMMAND, BFM_QUESTION } from './appMessages';
import { Endpoint } from './Endpoint';
import { BFM_ACTION } from './interactionMessages';
import { MESSAGES } from './messages';
import { portPair } from './testing/portPair';

function connect() {
  const ports = portPair();
  const [main, window] = [new Endpoint(ports.main), new Endpoint(ports.window)];
  main.start();
  window.start();
  return { ports, main, window, served: main.channel('app'), client: window.channel('app') };
}

it('gives each message an id of its own', async () => {
  const modules = Object.values(import.meta.glob('./*Messages.ts', { eager: true }));
  const ids = modules.flatMap((module) =>
    Object.entries(module).filter(
      ([name, id]) => name.startsWith('BFM_') && typeof id === 'number',
    ),
  );
  expect(new Set(ids.map(([, id]) => id)).size).toBe(ids.length);
  expect(Object.keys(MESSAGES)).toHaveLength(ids.length);
});

it('carries fields and results', async () => {
  const { served, client } = connect();
  const action = {
    id: 'material',
    subject: 3,
    value: { kind: 'value', value: new BaseLink(7) },
  } as const;
  const received = [];
  served.handle(BFM_ACTION, (fields) => void received.push(fields));
  served.handle(BFM_QUESTION, async ({ question }) => question.buttons.length);
  await client.call(BFM_ACTION, action);
  expect(received).toEqual([action]);
  expect(received[0].value.value).toBeInstanceOf(BaseLink);
  expect(
    await client.call(BFM_QUESTION, { question: { title: '', text: '', buttons: ['a', 'b'] } }),
  ).toBe(2);
});

it('carries errors as data', async () => {
  const { served, client } = connect();
  served.handle(BFM_CALL_COMMAND, () => {
    throw new PlinthError('io', 'the disk is full');
  });
  await expect(client.call(BFM_CALL_COMMAND, { id: 'x' })).rejects.toMatchObject({
    code: 'io',
    message: 'the disk is full',
  });
});

it('refuses wrong fields, unknown targets and garbage, and carries on', async () => {
  const { ports, main, window, served, client } = connect();
  const [calls, failures] = [[], []];
  served.handle(BFM_CALL_COMMAND, ({ id }) => void calls.push(id));
  main.failed.subscribe((error) => failures.push(error));
  await expect(client.call(BFM_CALL_COMMAND, { id: 5 } as never)).rejects.toThrow(
    /malformed \(id:/,
  );
  await expect(window.channel('nobody').call(BFM_CALL_COMMAND, { id: 'x' })).rejects.toThrow(
    'takes no message',
  );
  for (const garbage of [Uint8Array.of(0xc1), encode({}), encode(['call', 1, 'app', 'text'])])
    ports.window.send(garbage);
  await client.call(BFM_CALL_COMMAND, { id: 'fine' });
  expect(calls).toEqual(['fine']);
  expect(failures).toHaveLength(3);
});

it('rejects what is unanswered when the port closes', async () => {
  const { ports, served, client } = connect();
  served.handle(BFM_CALL_COMMAND, () => new Promise(() => undefined));
  const call = client.call(BFM_CALL_COMMAND, { id: 'x' });
  ports.close();
  await expect(call).rejects.toMatchObject({ code: 'cancelled' });
});
