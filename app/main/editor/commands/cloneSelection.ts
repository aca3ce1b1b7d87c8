import { Vector } from '../../../shared/data/Vector';
import { CLONER } from '../../builtins/clonerParameters';
import { selectedSources } from '../../builtins/selectedSources';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { assignLayer, layerOf } from '../../scene/layers';
import { measureObject } from '../../scene/derived/measureObject';
import { Ocloner } from '../../scene/types/nodeIds';
import { moveNodes, placeAtEnd } from '../../scene/edits/placeNodes';

/** The distance between clones, as a share of their size. */
const ROOM = 1.5;

/** Puts a new Cloner in the place of the selected objects, and them under it. False if there is nothing to clone. */
export function cloneSelection(cloner: BaseObject, doc: BaseDocument): boolean {
  const sources = cloner.getType() === Ocloner ? selectedSources(doc) : [];
  const [first] = sources;
  if (!first) return false;
  makeRoom(cloner, sources.map(measureObject));
  cloner.insertBefore(first);
  cloner.setTransform({ position: first.getTransform().position });
  assignLayer([cloner], layerOf(first));
  moveNodes(sources, placeAtEnd(cloner));
  return true;
}

function makeRoom(cloner: BaseObject, sizes: readonly Vector[]): void {
  const size = sizes.reduce((a, b) => a.map((side, axis) => Math.max(side, b[axis])));
  const longest = Math.max(...size.toArray());
  if (longest === 0 || !Number.isFinite(longest)) return;
  const spacing = size.map((side) => Number((Math.max(side, longest / 10) * ROOM).toPrecision(2)));
  const radius = Math.max(spacing.x, spacing.z);
  cloner.setAll(CLONER, { spacing, radius, step: new Vector(spacing.x, 0, 0) });
}
