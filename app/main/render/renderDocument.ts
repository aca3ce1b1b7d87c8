import { PlinthError } from '../../shared/PlinthError';
import type { BaseBitmap } from '../bitmap/BaseBitmap';
import type { BaseDocument } from '../scene/BaseDocument';
import { type HiddenWindow, RenderEngine } from './RenderEngine';
import type { RenderOptions } from './renderInWindow';
import { readSettings, type RenderSettings } from './renderSettings';

let editorEngine: RenderEngine | null = null;
let createHiddenWindow: (() => HiddenWindow) | null = null;

/** @internal */
export function setEditorEngine(engine: RenderEngine | null): void {
  editorEngine = engine;
}

/** @internal How to render where there is no editor. */
export function setHiddenWindows(create: () => HiddenWindow): void {
  createHiddenWindow = create;
}

/** Renders the scene as it is at the call. The bitmap holds linear floats if the format is EXR, and otherwise sRGB bytes. */
export async function renderDocument(
  doc: BaseDocument,
  settings?: RenderSettings,
  { signal, progress, warn }: RenderOptions = {},
): Promise<BaseBitmap> {
  const values = readSettings(doc, settings);
  const options = { signal, progress, warn };
  if (editorEngine) return editorEngine.render(doc, values, options);
  if (!createHiddenWindow)
    throw new PlinthError('illegal-state', 'There is nothing to render with');
  const window = createHiddenWindow();
  return new RenderEngine(window).render(doc, values, options).finally(() => window.close());
}
