import { takeName } from '../animation/takes/takeNames';
import { getTakes } from '../animation/takes/takes';
import { foldName } from '../files/collect/foldName';
import { portableName } from '../files/collect/portableName';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { BaseList2D } from '../scene/nodes/BaseList2D';

/** In characters. At four bytes each, this still leaves room in a file's name. */
const LONGEST_NAME = 48;

/** Worked out for the whole scene, so that a take's file is the same however a job is split. */
export function fileNamesOfTakes(doc: BaseDocument): Map<BaseList2D | null, string> {
  const takes = [null, ...getTakes(doc)];
  const names = new Map<BaseList2D | null, string>();
  const used = new Set<string>();
  const claim = (take: BaseList2D | null, name: string): void => {
    if (used.has(foldName(name))) return;
    used.add(foldName(name));
    names.set(take, name);
  };
  // A name that needs no change is not lost to one that does.
  for (const take of takes)
    if (safeName(takeName(take)) === takeName(take)) claim(take, takeName(take));
  for (const take of takes)
    for (let number = 1; !names.has(take); number++)
      claim(take, safeName(takeName(take)) + (number > 1 ? `_${number}` : ''));
  return names;
}

function safeName(name: string): string {
  const short = Array.from(name).slice(0, LONGEST_NAME).join('');
  return portableName(short.replace(/^[. ]|[. ]$/g, '_') || '_');
}
