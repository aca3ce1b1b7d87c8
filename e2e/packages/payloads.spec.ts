import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { extractFile, listPackage, statFile } from '@electron/asar';
import { getCurrentFuseWire } from '@electron/fuses';
import { expect, test } from '@playwright/test';
import { NtExecutable, NtExecutableResource, Resource } from 'resedit';
import { ROOT } from '../../scripts/lib/folders.mjs';
import { installPayload, STAND_INS } from './installedPayload';
import { writeStandInRuntime } from './standInRuntime';

const mac = (arch: string, folder: string) =>
  ({
    system: 'mac',
    arch,
    program: `${folder}/Plinth.app`,
    resources: `${folder}/Plinth.app/Contents/Resources`,
    command: 'bin/plinth',
    binaries: [
      `@esbuild/darwin-${arch}/bin/esbuild`,
      `@img/sharp-darwin-${arch}/lib/sharp-darwin-${arch}.node`,
      `@img/sharp-libvips-darwin-${arch}/lib/libvips-cpp.dylib`,
    ],
  }) as const;

const TARGETS = [
  {
    system: 'linux',
    arch: 'x64',
    program: 'linux-unpacked/plinth-editor',
    resources: 'linux-unpacked/resources',
    command: 'bin/plinth',
    binaries: ['@esbuild/linux-x64/bin/esbuild', '@img/sharp-wasm32/lib/sharp-wasm32.node.wasm'],
  },
  {
    system: 'win',
    arch: 'x64',
    program: 'win-unpacked/Plinth.exe',
    resources: 'win-unpacked/resources',
    command: 'bin/plinth.cmd',
    binaries: [
      '@esbuild/win32-x64/esbuild.exe',
      '@img/sharp-win32-x64/lib/libvips-cpp.dll',
      '@img/sharp-win32-x64/lib/libvips.dll',
      '@img/sharp-win32-x64/lib/sharp-win32-x64.node',
    ],
  },
  mac('arm64', 'mac-arm64'),
  mac('x64', 'mac'),
] as const;

const OUTPUT = path.join(STAND_INS, 'output');
const BINARY = /\.(node|node\.wasm|dll|dylib|exe|so[.\d]*)$|\/bin\/esbuild$/;
const UNWANTED = /\.(tsx?|[cm]ts|map|cc|cache)$|\.(test|spec)\.|\/(tests?|testing)\//;
const RUNTIME_PACKAGE =
  /^(sharp|esbuild|draco3dgltf|meshoptimizer|semver|detect-libc|tslib|@img|@esbuild|@emnapi)$/;

const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: ROOT });
const withoutVersion = (file: string) => file.replace(/[-.]\d+(\.\d+)*(?=\.(node|dll|dylib))/, '');

test.skip(process.platform !== 'linux', 'Elsewhere electron-builder would sign the stand-in');
test.describe.configure({ mode: 'serial' });
test.beforeAll(() => fs.rmSync(STAND_INS, { recursive: true, force: true }));

for (const { system, arch, command, binaries, ...places } of TARGETS) {
  test(`the payload for ${system} on ${arch} holds what it needs and no more`, async () => {
    const runtime = path.join(STAND_INS, system);
    writeStandInRuntime(system, runtime);
    // The first run leaves the build and the parts for the others.
    node(
      system === 'linux' ? 'scripts/dist.mjs' : 'node_modules/electron-builder/cli.js',
      ...[`--${system}`, `dir:${arch}`],
      `--config.electronDist=${runtime}`,
      `--config.directories.output=${OUTPUT}`,
    );

    const resources = path.join(OUTPUT, places.resources);
    const archive = path.join(resources, 'app.asar');
    const files = listPackage(archive, { isPack: false })
      .map((file) => file.slice(1))
      .filter((file) => 'size' in statFile(archive, file));
    const packaged = files.flatMap((file) => /^node_modules\/(.*)/.exec(file)?.[1] ?? []);
    const own = files.filter((file) => !file.startsWith('node_modules/'));
    const manifest = JSON.parse(extractFile(archive, 'package.json').toString());
    expect(own).toEqual(
      expect.arrayContaining([
        ...[manifest.main, 'dist/main/preload.cjs', 'dist/main/codecProcess.js'],
        ...['dist/main/cli.js', 'dist/renderer/index.html', 'dist/renderer/render.html'],
      ]),
    );
    expect(own.filter((file) => !/^dist\/(main|renderer)\//.test(file))).toEqual(['package.json']);
    expect(files.filter((file) => UNWANTED.test(file))).toEqual([]);
    expect(packaged.filter((file) => !RUNTIME_PACKAGE.test(file.split('/')[0]))).toEqual([]);
    expect(manifest.devDependencies).toBeUndefined();

    const native = packaged.filter((file) => BINARY.test(file));
    expect(native.map(withoutVersion).sort()).toEqual(binaries);
    const unpacked = path.join(`${archive}.unpacked`, 'node_modules');
    expect(packaged.filter((file) => !fs.existsSync(path.join(unpacked, file)))).toEqual([]);
    if (system !== 'win')
      for (const file of [`app.asar.unpacked/node_modules/${binaries[0]}`, command])
        expect(fs.statSync(path.join(resources, file)).mode & 0o111, file).toBe(0o111);

    expect(fs.readdirSync(resources, { recursive: true })).toEqual(
      expect.arrayContaining([
        ...[command, 'LICENSE', 'manual/README.md', 'app.asar.unpacked/dist/types/main/sdk.d.ts'],
        ...['examples/tea-set.plinth', 'examples/desk-lamp.plinth', 'examples/plugins/fence'],
      ]),
    );
    const licences = fs.readFileSync(path.join(resources, 'THIRD-PARTY-LICENSES.txt'), 'utf8');
    for (const name of ['react', 'three', '@fontsource-variable/inter', 'ws', 'sharp', 'esbuild'])
      expect(licences.includes(`=\n${name} `), name).toBe(true);
    expect(licences.includes('GNU LESSER GENERAL PUBLIC LICENSE')).toBe(true);

    const { version, ...fuses } = await getCurrentFuseWire(path.join(OUTPUT, places.program));
    expect([version, String.fromCharCode(...Object.values(fuses))]).toEqual(['1', '10001100']);
  });
}

test('the Mac app has our icon, owns .plinth files and knows its archive', () => {
  const contents = path.join(OUTPUT, 'mac-arm64/Plinth.app/Contents');
  const plist = fs.readFileSync(`${contents}/Info.plist`, 'utf8').replace(/>\s+</g, '><');
  expect(plist).toContain('<key>CFBundleTypeExtensions</key><array><string>plinth</string>');
  expect(plist).toContain('<key>ElectronAsarIntegrity</key>');
  const ours = fs.readFileSync(path.join(ROOT, 'release/parts/icon.icns'));
  expect(fs.readFileSync(`${contents}/Resources/icon.icns`).equals(ours)).toBe(true);
});

test('the Windows program has our icon and name, and knows its archive', () => {
  const program = NtExecutable.from(fs.readFileSync(path.join(OUTPUT, TARGETS[1].program)));
  const { entries } = NtExecutableResource.from(program);
  const [version] = Resource.VersionInfo.fromEntries(entries);
  const [language] = version.getAllLanguagesForStringValues();
  expect(version.getStringValues(language).ProductName).toBe('Plinth');
  expect(Resource.IconGroupEntry.fromEntries(entries)[0].icons.length).toBeGreaterThan(4);
  expect(entries.map(({ id }) => id)).toContain('ELECTRONASAR');
});

test.afterAll(() => installPayload(path.join(OUTPUT, 'linux-unpacked')));
