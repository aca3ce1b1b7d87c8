import { PlinthError } from '../../../shared/PlinthError';
import type { OriginCommand } from '../../../shared/protocol/views';
import { driveFrom, removeDriver } from '../../animation/drivers/driving';
import { mayAnimate } from '../../animation/influences';
import { removeKey, removeTrack, setKey } from '../../animation/keys/keying';
import { pushToParent, revertOverride } from '../../animation/takes/takeEdits';
import { holderOf } from '../../animation/Target';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { requireParameter } from '../../scene/parameters/parameterAccess';
import { originView } from '../parameters/originView';

const EDITS: Record<OriginCommand, [label: string, run: (node: BaseList2D, key: string) => void]> =
  {
    addKey: ['Key', setKey],
    removeKey: ['Remove Key of', removeKey],
    removeTrack: ['Remove Track of', removeTrack],
    removeFormula: ['Remove Formula of', removeDriver],
    revertOverride: ['Revert', revertOverride],
    pushToParent: ['Push', pushToParent],
  };

/** The command for each of the nodes and parameters that it applies to, and the start of its undo label. */
export function planOriginCommand(
  nodes: readonly BaseList2D[],
  keys: readonly string[],
  asked: OriginCommand | 'toggleKey',
): { verb: string; run: () => void } {
  const pairs = nodes.flatMap((node) => keys.map((key) => ({ node, key })));
  const takesKey = pairs.some(({ node, key }) => applies('addKey', node, key));
  const command = asked === 'toggleKey' ? (takesKey ? 'addKey' : 'removeKey') : asked;
  const [verb, edit] = EDITS[command];
  return {
    verb,
    run: () => {
      for (const { node, key } of pairs) if (applies(command, node, key)) edit(node, key);
    },
  };
}

/** One source drives all the nodes; of several, each drives itself. */
export function driveEach(
  nodes: readonly BaseList2D[],
  key: string,
  sources: readonly BaseList2D[],
  sourceKey: string,
): void {
  const [only] = sources;
  if (only && sources.length === 1) {
    driveFrom(nodes, key, only, sourceKey);
    return;
  }
  const known = new Set(sources);
  if (!nodes.every((node) => known.has(node)))
    throw new PlinthError(
      'invalid-argument',
      'A driver has one source. Show one object to drag its parameter from.',
    );
  for (const node of nodes) driveFrom([node], key, node, sourceKey);
}

function applies(command: OriginCommand, node: BaseList2D, key: string): boolean {
  const offers = originView([node], key)?.commands ?? ['addKey'];
  const { host, entry } = holderOf(node, requireParameter(node, key));
  return offers.includes(command) && (command !== 'addKey' || mayAnimate(host, entry));
}
