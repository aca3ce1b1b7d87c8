// Commands that use the SDK on the files in the editor's working folder. See ../images/callPlugin.ts.
import { writeFile } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as plinth from 'plinth';

const { BaseBitmap, ColorProfile, SAVEBIT } = plinth;
let photo;

async function timeLoad(file) {
  const start = performance.now();
  photo = await plinth.loadImage(file);
  return performance.now() - start;
}

/** In bytes. Buffers are freed a moment after their owners. */
async function liveMemory() {
  setFlagsFromString('--expose-gc');
  for (let round = 0; round < 2; round++) {
    runInNewContext('gc')();
    await setTimeout(100);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const COMMANDS = {
  loadJpeg: () => timeLoad('photo.jpg'),
  loadPng: () => timeLoad('photo.png'),
  scaleImage: () => plinth.scaleImage(photo, 2048, 1024),
  scaleBicubic: () => photo.scaleBicubic(new BaseBitmap().init(2048, 1024)),
  toLinear: () => plinth.convertColorProfile(photo, ColorProfile.getDefaultLinearRGB()),
  saveGrey: () => plinth.saveImage(photo, 'grey.jpg', { saveBits: SAVEBIT.GREYSCALE }),
  show: () => plinth.showBitmap(photo),
  liveMemory,
};

for (const [name, work] of Object.entries(COMMANDS)) {
  plinth.registerCommandPlugin({
    id: `bench.${name}`,
    name,
    async execute() {
      const result = await work();
      await writeFile(`${name}.result`, String(typeof result === 'number' ? result : 0));
    },
  });
}
