import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** Writes then renames, so that a running editor or another build never reads half a file. */
export function publish(file, contents) {
  const temporary = `${file}.${process.pid}.tmp`;
  const isProgram = Buffer.from(contents.slice(0, 2)).toString() === '#!';
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(temporary, contents, { mode: isProgram ? 0o755 : 0o644 });
  renameSync(temporary, file);
}
