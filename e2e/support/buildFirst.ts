import { execFileSync } from 'node:child_process';
import { ROOT } from '../../scripts/lib/folders.mjs';

export default function buildFirst(): void {
  execFileSync(process.execPath, ['scripts/build.mjs', 'main', 'renderer'], {
    cwd: ROOT,
    stdio: 'inherit',
  });
}
