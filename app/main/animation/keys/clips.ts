import { param } from '../../../shared/description/param';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { CLIPS } from '../../scene/nodes/branchKinds';
import { createNode } from '../../scene/nodes/createNode';
import { CTclip } from '../../scene/types/nodeIds';
import { registerPlainType } from '../../scene/types/registerPlainType';

export const CLIP = {
  plays: param.bool(1000, 'plays', 'Plays', { default: true }),
};

const CLIP_TYPE = registerPlainType(CTclip, 'clip', 'Clip', Object.values(CLIP));

export function getClips(doc: BaseDocument): BaseList2D[] {
  return (doc.findBranch(CLIPS)?.getItems() ?? []).filter((node) => node.getType() === CTclip);
}

/** A clip is a name and a switch. Its tracks stay with the nodes that they move, and link to it. */
export function addClip(doc: BaseDocument, name: string): BaseList2D {
  const clip = createNode(CLIP_TYPE);
  clip.setName(name);
  doc.getBranch(CLIPS).insertLast(clip);
  return clip;
}
