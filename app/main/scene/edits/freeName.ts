import type { BaseList2D } from '../nodes/BaseList2D';

/** "Cube", then "Cube 2", and so on. */
export function freeName(name: string, siblings: readonly Pick<BaseList2D, 'getName'>[]): string {
  const taken = new Set(siblings.map((sibling) => sibling.getName()));
  let candidate = name;
  for (let number = 2; taken.has(candidate); number++) candidate = `${name} ${number}`;
  return candidate;
}
