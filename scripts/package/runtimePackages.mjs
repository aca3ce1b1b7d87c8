const NATIVE_SHARP = /^@img\/sharp-(?!wasm32$)/;

/** What the app loads from node_modules on this kind of machine, as the lock file has it, by its path in there. */
export function runtimePackages({ packages }, platform, arch) {
  // Native sharp can crash Electron on Linux. Without it, sharp takes its WebAssembly build.
  const isLinux = platform === 'linux';
  const found = new Map();
  const add = (user, name, isOptional) => {
    const key = resolve(packages, user, name);
    const entry = packages[key];
    const { os = [platform], cpu = [arch] } = entry;
    if (isOptional && !(os.includes(platform) && cpu.includes(arch))) return;
    if (found.has(key) || (isLinux && NATIVE_SHARP.test(name))) return;
    const { version, integrity, license } = entry;
    found.set(key, { name, version, integrity, license, place: key.replace('node_modules/', '') });
    for (const needed of Object.keys(entry.dependencies ?? {})) add(key, needed, false);
    for (const wanted of Object.keys(entry.optionalDependencies ?? {})) add(key, wanted, true);
  };
  for (const name of Object.keys(packages[''].dependencies)) add('', name, false);
  if (isLinux) add('node_modules/sharp', '@img/sharp-wasm32', false);
  return [...found.values()];
}

/** Upwards from the package that asks, as Node looks. */
function resolve(packages, user, name) {
  const key = `${user && `${user}/`}node_modules/${name}`;
  if (key in packages) return key;
  if (user === '') throw new Error(`package-lock.json lacks ${name}`);
  return resolve(packages, user.slice(0, Math.max(0, user.lastIndexOf('/node_modules/'))), name);
}
