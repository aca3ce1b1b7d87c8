import type { Key } from '../../../../shared/animation/Key';
import type { GeData } from '../../../../shared/data/GeData';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import { getInfluences, keyOf, partsOf } from '../../../animation/influences';
import { isAnimated } from '../../../animation/isAnimated';
import { timesInRange } from '../../../animation/timesInRange';
import type { BaseDocument } from '../../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../../scene/nodes/BaseList2D';
import { listWithBranches } from '../../../scene/nodes/walk';

const MOST_FRAMES = 20_000;

/** A value that no track alone accounts for. */
export interface Baked {
  readonly entry: DescEntry;
  /** One for each frame, or null if it stays as it is without keys. */
  readonly samples: readonly { readonly time: number; readonly value: GeData }[] | null;
}

/** Plays the scene's range, and notes the driven values of these nodes. The document is at rest. */
export function bakeDrivers(
  doc: BaseDocument,
  nodes: readonly BaseList2D[],
): Map<BaseList2D, Baked[]> {
  const watched = nodes.flatMap((node) =>
    listWorkedOut(doc, node).map((entry) => ({
      node,
      entry,
      samples: [] as { time: number; value: GeData }[],
    })),
  );
  const mayVary = watched.length > 0 && listWithBranches(doc).some(isAnimated);
  for (const time of mayVary ? timesInRange(doc, MOST_FRAMES) : [])
    doc.evaluation.at(time, () => {
      for (const { node, entry, samples } of watched)
        samples.push({ time, value: node.getParameter(entry) });
    });
  const baked = new Map<BaseList2D, Baked[]>();
  for (const { node, entry, samples } of watched) {
    const atRest = node.getParameter(entry);
    const varies = samples.some(({ value }) => !value.equals(atRest));
    baked.set(node, [...(baked.get(node) ?? []), { entry, samples: varies ? samples : null }]);
  }
  return baked;
}

export function toKeys(samples: NonNullable<Baked['samples']>): Key[] {
  return samples.map(({ time, value }) => ({
    time,
    value: value.getFloat(),
    interpolation: 'linear',
  }));
}

/** What drivers decide, and the angles of a track of quaternions that something else lies over in part. */
function listWorkedOut(doc: BaseDocument, node: BaseList2D): DescEntry[] {
  const entries = getInfluences(node).flatMap((influence) => {
    const entry = node.getDescription().find(keyOf(influence));
    const steps = (entry && doc.evaluation.slotOf(node, entry)?.showingIn(entry.key)) ?? [];
    return steps.flatMap((step) => {
      if (step.kind === 'driver') return step.entry;
      const isMixed = step.kind === 'track' && step.entry.key === entry?.key && steps.length > 1;
      return isMixed ? partsOf(step.entry) : [];
    });
  });
  return [...new Map(entries.map((entry) => [entry.key, entry])).values()];
}
