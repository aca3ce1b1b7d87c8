import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import png2icons from 'png2icons';
import sharp from 'sharp';
import { ROOT } from '../lib/folders.mjs';

const LINUX_SIDES = [16, 32, 48, 64, 128, 256, 512];
/** Icons in the Dock leave this much of 1024 pixels free on each side. */
const MAC_MARGIN = 100;

export async function makeIcons(folder) {
  const { createICNS, createICO, BICUBIC } = png2icons;
  const write = (name, bytes) => writeFile(path.join(folder, name), bytes);
  await mkdir(path.join(folder, 'icons'), { recursive: true });
  for (const side of LINUX_SIDES) await write(`icons/${side}x${side}.png`, await draw(side));
  await write('icon.ico', createICO(await draw(256), BICUBIC, 0, false, true));
  await write('icon.icns', createICNS(await draw(1024, MAC_MARGIN), BICUBIC, 0));
}

function draw(side, margin = 0) {
  const edges = { top: margin, left: margin, bottom: margin, right: margin };
  return sharp(path.join(ROOT, 'resources/icon.svg'))
    .resize(side - 2 * margin)
    .extend({ ...edges, background: '#0000' })
    .png()
    .toBuffer();
}
