import { formatNumber } from '../../shared/description/formatNumber';
import type { Notice } from '../../shared/protocol/appMessages';
import { getInfluences, parameterLabelOf } from '../animation/influences';
import { viewPoses } from '../managers/viewport/viewCameras';
import { boundsOf } from '../scene/derived/measureObject';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { listSubtree } from '../scene/nodes/walk';

/** As shares of the view's height. */
const [SMALLEST, LARGEST] = [1 / 40, 5];
/** Measuring more objects would be a pause of its own. */
const MOST_MEASURED = 2000;

/** Explains an import, now the selection, that is too small to see or that swallows the view. */
export function offScaleNotice(doc: BaseDocument): Notice | null {
  const height = viewPoses.get(doc)?.height;
  const roots = doc.getActiveObjects();
  if (!height || roots.flatMap((root) => listSubtree(root)).length > MOST_MEASURED) return null;
  const longest = Math.max(...boundsOf(roots).size.toArray());
  if (longest === 0 || (longest > height * SMALLEST && longest < height * LARGEST)) return null;
  return {
    severity: 'info',
    text: `The import is ${formatNumber(longest)} m long, which is ${longest > height ? 'large' : 'small'} for this view`,
    details: ['Choose View > Frame Selection, or change its Scale.'],
  };
}

/** What a merge has left behind on the merged scene itself, since the open scene keeps its own settings. */
export function settingsLeftIn(merged: BaseDocument): string[] {
  return [...new Set(getInfluences(merged).map(parameterLabelOf))].map(
    (label) =>
      `The keys, formula or override of the scene setting "${label}" were left out: this scene keeps its own`,
  );
}
