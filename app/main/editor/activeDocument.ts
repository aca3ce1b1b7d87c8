import { PlinthError } from '../../shared/PlinthError';
import type { BaseDocument } from '../scene/nodes/BaseDocument';

let openScene: { readonly doc: BaseDocument } | null = null;

/** @internal */
export function setOpenScene(scene: { readonly doc: BaseDocument }): void {
  openScene = scene;
}

/** The scene that is open in the editor. Change it inside `doc.transact`. */
export function getActiveDocument(): BaseDocument {
  if (openScene) return openScene.doc;
  throw new PlinthError(
    'illegal-state',
    'There is no active document outside the editor; use loadDocument or new BaseDocument()',
  );
}
