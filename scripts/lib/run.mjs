import { spawn } from 'node:child_process';
import { setPriority } from 'node:os';
import path from 'node:path';
import { ROOT } from './folders.mjs';
import { readJson } from './readJson.mjs';

/** Runs a program in the checkout, on this terminal. True if it succeeds. A `priority` is as for `os.setPriority`. */
export function run(program, args, { priority, ...options } = {}) {
  return new Promise((resolve) => {
    const child = spawn(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
    if (priority !== undefined && child.pid) setPriority(child.pid, priority);
    child.on('error', () => resolve(false)).on('exit', (code) => resolve(code === 0));
  });
}

/** Runs a package's command with this Node, which needs no shell on any platform. */
export function runTool(packageName, command, args, options) {
  const folder = path.join(ROOT, 'node_modules', packageName);
  const { bin } = readJson(path.join(folder, 'package.json'));
  const script = typeof bin === 'string' ? bin : bin[command];
  return run(process.execPath, [path.join(folder, script), ...args], options);
}
