import { PlinthError } from '../../shared/PlinthError';
import type { BaseBitmap } from '../bitmap/BaseBitmap';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import type { RenderOptions } from './RenderOptions';
import { readSettings, type RenderSettings, type RenderValues } from './renderSettings';

interface Engine {
  render(doc: BaseDocument, values: RenderValues, options: RenderOptions): Promise<BaseBitmap>;
}

/** @internal The editor's is used while there is an editor. */
export const engines: Record<'editor' | 'hidden', Engine | null> = { editor: null, hidden: null };

/** Renders the scene as it is at the call. The bitmap holds linear floats if the format is EXR, and otherwise sRGB bytes. */
export async function renderDocument(
  doc: BaseDocument,
  settings?: RenderSettings,
  { signal, progress, warn }: RenderOptions = {},
): Promise<BaseBitmap> {
  const engine = engines.editor ?? engines.hidden;
  if (!engine) throw new PlinthError('illegal-state', 'Only the editor and scripts can render');
  return engine.render(doc, readSettings(doc, settings), { signal, progress, warn });
}
