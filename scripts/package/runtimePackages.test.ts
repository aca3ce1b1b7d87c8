import { expect, test } from 'vitest';
import lock from '../../package-lock.json';
import { runtimePackages } from './runtimePackages.mjs';

test.each([
  ['win32', 'x64', ['@esbuild/win32-x64', '@img/sharp-win32-x64']],
  [
    'darwin',
    'arm64',
    ['@esbuild/darwin-arm64', '@img/sharp-darwin-arm64', '@img/sharp-libvips-darwin-arm64'],
  ],
  [
    'darwin',
    'x64',
    ['@esbuild/darwin-x64', '@img/sharp-darwin-x64', '@img/sharp-libvips-darwin-x64'],
  ],
  ['linux', 'x64', ['@esbuild/linux-x64', '@img/sharp-wasm32']],
])('%s on %s gets its own binaries and no others', (platform, arch, binaries) => {
  const names = runtimePackages(lock, platform, arch).map(({ name }) => name);
  expect(names.filter((name) => /^@esbuild\/|^@img\/sharp-/.test(name)).sort()).toEqual(binaries);
  expect(names).toEqual(
    expect.arrayContaining(['sharp', 'semver', 'draco3dgltf', 'meshoptimizer']),
  );
  expect(names).not.toContain('react');
});
