// node scripts/contactSheet.mjs FOLDER SHEET.png [SIDE]
import { execFile } from 'node:child_process';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import sharp from 'sharp';
import { buildStale } from './build/buildStale.mjs';
import { CLI } from './lib/folders.mjs';
import { runScript } from './lib/runScript.mjs';

const MODEL = /\.(plinth|gltf|glb|obj|stl|ply|fbx)$/i;
const CAPTION_HEIGHT = 18;
const LETTER_WIDTH = 6;

/** Null if it fails. What the command says is printed under the model's name. */
function renderModel(model, picture, side) {
  const args = [CLI, 'render', model, '-o', picture, '--size', `${side}x${side}`];
  return new Promise((resolve) => {
    execFile(process.execPath, args, (error, _stdout, stderr) => {
      process.stderr.write(`${model}\n${stderr.replace(/^(?=.)/gm, '  ')}`);
      resolve(error ? null : picture);
    });
  });
}

function caption(name, side, hasFailed) {
  const text = name
    .slice(-Math.floor(side / LETTER_WIDTH))
    .replace(/[<&\p{Cc}]/gu, (letter) => (letter < ' ' ? ' ' : `&#${letter.charCodeAt(0)};`));
  const style = `font-family="sans-serif" font-size="10" fill="${hasFailed ? '#ef6b6b' : '#dfe2e8'}"`;
  return Buffer.from(
    `<svg width="${side}" height="${CAPTION_HEIGHT}"><text x="3" y="12" ${style}>${text}</text></svg>`,
  );
}

await runScript(async () => {
  const [folder, sheet, sideText = '256'] = process.argv.slice(2);
  const side = Number(sideText);
  if (!sheet || !Number.isInteger(side) || side < 16)
    throw new Error('Usage: node scripts/contactSheet.mjs FOLDER SHEET.png [SIDE, 16 or more]');
  const names = (await readdir(folder, { recursive: true })).filter((name) => MODEL.test(name));
  if (names.length === 0) throw new Error(`There is no model in ${folder}`);
  await buildStale(['main', 'renderer']);

  const columns = Math.ceil(Math.sqrt(names.length));
  const [cellWidth, cellHeight] = [side + 2, side + CAPTION_HEIGHT];
  const scratch = await mkdtemp(path.join(os.tmpdir(), 'plinth-sheet-'));
  const layers = [];
  let failures = 0;
  try {
    for (const [index, name] of names.sort().entries()) {
      const file = path.join(scratch, `${index}.png`);
      const picture = await renderModel(path.resolve(folder, name), file, side);
      const [left, top] = [(index % columns) * cellWidth, Math.floor(index / columns) * cellHeight];
      if (picture) layers.push({ input: picture, left, top });
      else failures++;
      layers.push({ input: caption(path.basename(name), side, !picture), left, top: top + side });
    }
    const [width, height] = [columns * cellWidth, Math.ceil(names.length / columns) * cellHeight];
    await sharp({ create: { width, height, channels: 3, background: '#16171b' } })
      .composite(layers)
      .toFile(sheet);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
  console.log(`${sheet}: ${names.length - failures} of ${names.length} models rendered`);
  if (failures > 0) process.exitCode = 1;
});
