import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/lib/folders.mjs';
import { expect, test } from '../support/fixtures';
import { PlinthProcess } from '../support/PlinthProcess';

const SCRIPT = `
import { BaseDocument, BaseObject, Ocube, saveDocument } from 'plinth';
const doc = new BaseDocument();
const cube = BaseObject.alloc(Ocube);
cube.setName('Crate');
cube.insertUnderLast(doc.objects);
await saveDocument(doc, 'crate.plinth');
// @ts-expect-error
export const wrong = () => cube.setName(1);
`;
const TSC = `node "${path.join(ROOT, 'node_modules/typescript/bin/tsc')}"`;

const SOURCES = {
  'the tarball': (scratch: string) => {
    execSync(`npm pack --silent --pack-destination "${scratch}"`, { cwd: ROOT });
    return `./${fs.readdirSync(scratch)[0]}`;
  },
  // It holds what is committed.
  'a git URL': () => `git+${pathToFileURL(path.resolve(ROOT)).href}`,
};

for (const [name, source] of Object.entries(SOURCES)) {
  test(`${name} gives the command, the editor and a typed import`, async ({
    scratch,
    userData,
    page,
  }) => {
    const run = (command: string) => execSync(command, { cwd: scratch, encoding: 'utf8' });
    const wanted = source(scratch);
    fs.writeFileSync(path.join(scratch, 'package.json'), '{ "type": "module" }');
    run(`npm install --no-audit --no-fund --loglevel=error "${wanted}"`);
    const installed = path.join(scratch, 'node_modules/plinth');
    expect(fs.readdirSync(installed).sort().join(' ')).toBe(
      'LICENSE README.md dist docs package.json resources',
    );
    expect(fs.readdirSync(path.dirname(installed))).not.toContain('electron');

    fs.writeFileSync(path.join(scratch, 'crate.ts'), SCRIPT);
    run(`${TSC} --strict --module nodenext --target es2023 crate.ts`);
    run('node crate.js');
    const plinth = `npx --no -- plinth --user-data "${userData}"`;
    run(`${plinth} convert crate.plinth crate.glb`);
    fs.rmSync(path.join(scratch, 'crate.plinth'));
    run(`${plinth} run crate.ts`);
    expect(JSON.parse(run(`${plinth} info crate.plinth --json`)).triangles).toBe(12);

    const args = ['--no-open', '--user-data', userData, 'crate.glb'];
    const editor = new PlinthProcess(args, scratch, {
      PLINTH_CLI: path.join(installed, 'dist/main/cli.js'),
    });
    try {
      await page.goto(await editor.url());
      await page.getByRole('treeitem', { name: 'Crate' }).click();
      await expect(page.getByRole('spinbutton', { name: 'Position X' })).toHaveValue('0');
    } finally {
      await editor.stop();
    }
  });
}
