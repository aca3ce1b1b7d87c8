import { PlinthError } from '../../shared/PlinthError';
import type { RenderJob } from '../../shared/protocol/viewportMessages';
import type { FileServer } from '../editor/FileServer';
import { ViewFeed } from '../managers/viewport/ViewFeed';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { BaseObject } from '../scene/nodes/BaseObject';
import { RenderFormat } from '../scene/parameters/documentParameters';
import { renderVisibility } from '../scene/derived/visibility';
import type { RenderValues } from './renderSettings';

/** In the order of `ViewTransform`. */
const VIEW_TRANSFORMS = ['neutral', 'standard', 'agx', 'aces'] as const;

/**
 * The scene as it is now, so that edits made during the render do not show in it.
 * With no camera set, `usesView` takes the viewport's view instead of the scene's first camera.
 */
export function describeRender(
  doc: BaseDocument,
  { camera: link, format, exposure, viewTransform, ...rest }: RenderValues,
  files: FileServer,
  usesView: boolean,
): RenderJob {
  const linked = link.getLink(doc);
  if (linked && !(linked instanceof BaseObject))
    throw new PlinthError('invalid-argument', 'The render camera is not an object');
  const camera = linked?.getLens() ? linked : usesView ? null : firstCamera(doc);
  const lens = camera?.getLens();
  return {
    ...rest,
    scene: new ViewFeed(doc, files, renderVisibility).makePatch(),
    camera: camera && lens ? { object: camera.marker, lens } : undefined,
    usesView,
    isFloat: format === RenderFormat.EXR,
    gain: 2 ** exposure,
    viewTransform: VIEW_TRANSFORMS[viewTransform],
  };
}

function firstCamera(doc: BaseDocument): BaseObject | null {
  for (const object of doc.getObjects()) if (object.getLens()) return object;
  return null;
}
