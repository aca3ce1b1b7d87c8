import { create } from 'zustand';
import * as bfm from '../../shared/protocol/customGuiMessages';
import type { ParameterView } from '../../shared/protocol/views';
import { endpoint } from './endpoint';

interface CustomGuis {
  readonly guis: readonly bfm.CustomGuiView[];
}

export const customGuiChannel = endpoint.channel(bfm.CUSTOM_GUIS);
export const useCustomGuis = create<CustomGuis>(() => ({ guis: [] }));

const listeners = new Map<number, (dialog: number | null) => void>();
let lastSlot = 0;

customGuiChannel.handle(bfm.BFM_CUSTOMGUI_LIST, ({ guis }) => useCustomGuis.setState({ guis }));
customGuiChannel.handle(bfm.BFM_CUSTOMGUI_SHOWN, ({ slot, dialog }) =>
  listeners.get(slot)?.(dialog),
);
customGuiChannel.post(bfm.BFM_CUSTOMGUI_SUBSCRIBE, {});

export function customGuisFor({ type }: ParameterView): bfm.CustomGuiView[] {
  return useCustomGuis.getState().guis.filter(({ types }) => types.includes(type));
}

/** Has main run a custom GUI until the function that this gives is called. */
export function showCustomGui(
  request: { subject: number; key: string; customGui: number },
  onDialog: (dialog: number | null) => void,
): () => void {
  const slot = ++lastSlot;
  listeners.set(slot, onDialog);
  customGuiChannel.post(bfm.BFM_CUSTOMGUI_OPEN, { slot, ...request });
  return () => {
    listeners.delete(slot);
    customGuiChannel.post(bfm.BFM_CUSTOMGUI_CLOSE, { slot });
  };
}
