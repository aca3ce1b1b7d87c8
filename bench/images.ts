import { stat } from 'node:fs/promises';
import path from 'node:path';
import sharp from 'sharp';
import { callPlugin, WITH_PLUGIN } from './images/callPlugin';
import { firstPicture } from './images/firstPicture';
import { imagePauses } from './images/imagePauses';
import { photograph } from './images/photograph';
import type { Bench, Group } from './support/Bench';
import { BenchEditor } from './support/BenchEditor';
import { median, repeat, time } from './support/timing';

const RUNS = 5;
/** Small enough for libjpeg's quickest decode, at an eighth of the size. */
const PREVIEW_WIDTH = 640;

type TimesByFile = Partial<Record<string, number>>;

export const images: Group = async (bench) => {
  const { report, blender, scratch } = bench;
  const [jpeg, png] = ['photo.jpg', 'photo.png'].map((name) => path.join(scratch, name));
  const photo = await photograph(8192, 4096);
  await Promise.all([
    photo().jpeg({ quality: 90 }).toFile(jpeg),
    photo().png({ compressionLevel: 1, adaptiveFiltering: true }).toFile(png),
  ]);
  sharp.cache(false);
  const inBlender =
    (await blender?.run<TimesByFile>(['image.py'], [String(RUNS), jpeg, png])) ?? {};

  const peer = { name: 'Blender', value: inBlender[jpeg] };
  for (const [way, value] of Object.entries(await firstPicture(scratch, jpeg)))
    report.add({
      work: `JPEG ${way}, first picture on screen`,
      value,
      unit: 'ms',
      peer,
      limit: 0.4,
    });
  report.add({
    work: 'Of that, the quickest decode of the JPEG that bare sharp has',
    value: await medianTime(() => sharp(jpeg).resize(PREVIEW_WIDTH).raw().toBuffer()),
    unit: 'ms',
    peer,
  });
  await wholeBitmaps(bench, { loadJpeg: jpeg, loadPng: png }, inBlender);
  await imagePauses(bench, jpeg, png);
};

async function wholeBitmaps(
  { report, scratch }: Bench,
  filesByCommand: Record<string, string>,
  inBlender: TimesByFile,
): Promise<void> {
  await using editor = await BenchEditor.start(scratch, WITH_PLUGIN);
  for (const [command, file] of Object.entries(filesByCommand)) {
    const runs = await repeat(RUNS, async () => ({
      own: await callPlugin(editor, scratch, command),
      bare: await time(() => sharp(file).raw().toBuffer()),
    }));
    const megabytes = Math.round((await stat(file)).size / 1e6);
    const figure = {
      work: `8192x4096 ${path.basename(file)} of ${megabytes} MB, whole in a BaseBitmap`,
      value: median(runs.map(({ own }) => own)),
      unit: 'ms',
    };
    const bare = median(runs.map((run) => run.bare));
    report.add({ ...figure, peer: { name: 'Blender', value: inBlender[file] }, limit: 1 });
    report.add({ ...figure, peer: { name: 'bare sharp', value: bare }, limit: 1.3 });
  }
}

async function medianTime(work: () => Promise<unknown>): Promise<number> {
  return median(await repeat(RUNS, () => time(work)));
}
