import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import sharp from 'sharp';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { CodecClient } from './CodecClient';
import { busyImage } from '../testing/makeImage';

test('the child starts on first use, and its jobs outlive it', async () => {
  const client = new CodecClient();
  const bytes = await busyImage().png().toBuffer();
  expect(client.pid).toBeUndefined();
  const jobs = [client.run('decode', { bytes }), client.run('inspect', { bytes })];
  process.kill(client.pid, 'SIGKILL');
  expect(await Promise.all(jobs)).toMatchObject([{ width: 96 }, { width: 96 }]);
  expect(await client.run('inspect', { bytes })).toMatchObject({ width: 96 });
});

test('of the jobs in a crash, only the one that caused it fails', async () => {
  const outfile = path.join(scratchFolder(), 'fragile.mjs');
  const contents = `import { Socket } from 'node:net';
    import { readFrames, writeFrame } from '../codec/frames';
    const replies = new Socket({ fd: 3, readable: false });
    const deliver = ({ id }, { bytes: [width] }) => {
      if (width === 0) process.exit(7);
      setImmediate(() => writeFrame(replies, { id }, { width }));
    };
    new Socket({ fd: 0, writable: false, onread: readFrames({ deliver }) });`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
  vi.stubEnv('PLINTH_CODEC_SCRIPT', outfile);
  onTestFinished(() => void vi.unstubAllEnvs());
  const client = new CodecClient();
  const jobs = [1, 0, 2, 3].map((width) => client.run('inspect', { bytes: Uint8Array.of(width) }));
  expect(await Promise.allSettled(jobs)).toMatchObject([
    { value: { width: 1 } },
    { reason: { message: 'the image codec stopped while at work (exit code 7)' } },
    { value: { width: 2 } },
    { value: { width: 3 } },
  ]);
});

test('the arrival of a large result is reported as it goes', async () => {
  const bytes = await busyImage().resize(1024, 1024).jpeg().toBuffer();
  const shares = [];
  await new CodecClient().run('decode', { bytes }, { onReceive: (share) => shares.push(share) });
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares[0]).toBeLessThan(0.5);
  expect(shares.at(-1)).toBeGreaterThan(0.5);
  expect(shares.at(-1)).toBeLessThan(1);
});

test.each(['jpeg', 'png'])('a large %s is previewed by the job that decodes it', async (format) => {
  const client = new CodecClient();
  const decode = async (width) => {
    const create = { width, height: width / 4, channels: 3, background: '#fff' } as const;
    const bytes = await sharp({ create }).toFormat(format).toBuffer();
    const previews = [];
    const onPreview = (preview) => previews.push(preview);
    const raster = await client.run('decode', { bytes, wantsPreview: true }, { onPreview });
    expect(Buffer.alloc(width * create.height * 3, 255).equals(raster.bytes)).toBe(true);
    return previews;
  };
  const [preview, ...more] = await decode(4480);
  expect([preview.width, preview.height, preview.rgba.at(-2), more]).toEqual([640, 160, 255, []]);
  expect(await decode(1024)).toEqual([]);
});

test('a child that cannot start fails its job, even if it was started early', async () => {
  const { execPath } = process;
  onTestFinished(() => void (process.execPath = execPath));
  process.execPath = path.join(scratchFolder(), 'missing');
  const client = new CodecClient();
  client.start();
  await expect(client.run('inspect', { bytes: Uint8Array.of(1) })).rejects.toThrow(
    'could not start',
  );
});

test('a cancelled job ends its child, but only after the other jobs in it', async () => {
  const client = new CodecClient();
  const bytes = await busyImage().png().toBuffer();
  const controller = new AbortController();
  const unwanted = client.run('decode', { bytes }, controller);
  const wanted = client.run('inspect', { bytes });
  const { pid } = client;
  controller.abort();
  await expect(unwanted).rejects.toMatchObject({ code: 'cancelled' });
  await expect(client.run('decode', { bytes }, controller)).rejects.toThrow('cancelled');
  expect(await wanted).toMatchObject({ width: 96 });
  await vi.waitUntil(() => !isRunning(pid), { timeout: 30_000 });
  expect(await client.run('inspect', { bytes })).toMatchObject({ width: 96 });
});

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // In a container an orphan may never be reaped.
    const status = `/proc/${pid}/status`;
    return !existsSync(status) || !readFileSync(status, 'utf8').includes('zombie');
  } catch {
    return false;
  }
}

test.each([
  ['ends', ''],
  ['is killed', "process.kill(process.pid, 'SIGKILL');"],
])('an idle child goes when its parent %s', async (_how, ending) => {
  const outfile = path.join(scratchFolder(), 'parent.mjs');
  const contents = `import { writeSync } from 'node:fs';
    import { codec } from './CodecClient';
    await codec.run('inspect', { bytes: new Uint8Array(0) }).catch(() => {});
    writeSync(1, String(codec.pid));
    ${ending}`;
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({ stdin, outfile, bundle: true, platform: 'node', format: 'esm' });
  const parent = spawn(process.execPath, [outfile]);
  const [[pid]] = await Promise.all([once(parent.stdout, 'data'), once(parent, 'exit')]);
  expect(Number(pid)).toBeGreaterThan(0);
  await vi.waitUntil(() => !isRunning(Number(pid)), { timeout: 30_000 });
});
