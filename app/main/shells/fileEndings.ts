import path from 'node:path';

export function hasEnding(name: string, extensions: readonly string[]): boolean {
  return extensions.length === 0 || extensions.includes(path.extname(name).slice(1).toLowerCase());
}

/** A name to save under: one with none of the endings gets the first. */
export function withEnding(name: string, extensions: readonly string[]): string {
  return hasEnding(name, extensions) ? name : `${name.replace(/\.$/, '')}.${extensions[0] ?? ''}`;
}
