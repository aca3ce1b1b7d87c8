import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder } from '../../testing/scratchFolder';
import { writeFileWhole } from './writeFileWhole';

it('keeps the old file, and leaves nothing behind, when the disk fills', async () => {
  const file = path.join(scratchFolder(), 'scene.plinth');
  fs.writeFileSync(file, 'old');
  function* fillsUp() {
    yield 'new';
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  }
  await expect(writeFileWhole(file, fillsUp())).rejects.toThrow('the disk is full');
  expect(fs.readFileSync(file, 'utf8')).toBe('old');
  expect(fs.readdirSync(path.dirname(file))).toEqual(['scene.plinth']);
});

it.skipIf(process.platform === 'win32')(
  'writes through a symlink and keeps permissions',
  async () => {
    const folder = scratchFolder();
    const [file, link] = [path.join(folder, 'real'), path.join(folder, 'link')];
    fs.writeFileSync(file, 'old', { mode: 0o600 });
    fs.symlinkSync(file, link);
    await writeFileWhole(link, ['new']);
    expect([
      fs.lstatSync(link).isSymbolicLink(),
      fs.readFileSync(file, 'utf8'),
      fs.statSync(file).mode & 0o777,
    ]).toEqual([true, 'new', 0o600]);
  },
);

it('says that the folder is missing', async () => {
  await expect(writeFileWhole(path.join(scratchFolder(), 'no', 'file'), ['x'])).rejects.toThrow(
    'there is no folder',
  );
});
