import { responsiblePlugin } from '../plugins/currentPlugin';
import { logForPlugin } from '../plugins/pluginLog';
import type { BaseDocument } from '../scene/nodes/BaseDocument';
import { loadScene } from './loadScene';
import { saveScene } from './saveScene';

export interface DocumentFileOptions {
  /** Hears of what was missing or could not be kept. Without it, that is logged. */
  readonly onWarning?: (warning: string) => void;
}

/** Reads a scene or a model in any registered format. */
export async function loadDocument(
  path: string,
  options?: DocumentFileOptions,
): Promise<BaseDocument> {
  const { doc, warnings } = await loadScene(path);
  warn(warnings, options);
  return doc;
}

/** Writes the whole file or nothing, in the format that its ending names. */
export async function saveDocument(
  doc: BaseDocument,
  path: string,
  options?: DocumentFileOptions,
): Promise<void> {
  warn(await saveScene(doc, path), options);
}

function warn(warnings: readonly string[], { onWarning }: DocumentFileOptions = {}): void {
  for (const warning of warnings) {
    if (onWarning) onWarning(warning);
    else logForPlugin(responsiblePlugin(), 'warning', warning);
  }
}
