import type { NodeKind } from '../../../shared/protocol/views';
import { dropOnParameter } from '../dropOnParameter';
import { useDropTarget } from '../useDropTarget';
import { type GadgetProps, useValue } from '../ValueSource';

const INVITATIONS: Readonly<Record<NodeKind, string>> = {
  objects: 'Drop an object',
  tags: 'Drop a tag',
  materials: 'Drop a material',
};

/** Takes drags of the kinds that the parameter accepts, and says which while it is empty. */
export function useNodeDrop(gadget: GadgetProps): {
  dropTarget: ReturnType<typeof useDropTarget>;
  invitation: string;
} {
  const { isEnabled } = useValue(gadget);
  const { acceptedKinds = [] } = gadget.parameter;
  const [kind, another] = acceptedKinds;
  return {
    dropTarget: useDropTarget(isEnabled ? acceptedKinds : [], (transfer) =>
      dropOnParameter(gadget, transfer),
    ),
    invitation: kind && !another ? INVITATIONS[kind] : 'Drop or choose',
  };
}
