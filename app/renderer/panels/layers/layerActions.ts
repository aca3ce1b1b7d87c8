import * as bfm from '../../../shared/protocol/objectMessages';
import { sendAfterDrafts } from '../../connection/sendAfterDrafts';
import { layersChannel } from './layerStore';

export function toggleLayer(layer: bfm.LayerRow, name: bfm.LayerSwitch): void {
  sendAfterDrafts(() =>
    layersChannel.call(bfm.BFM_LAYERS_SWITCH, { layer: layer.node, name, isOn: !layer[name] }),
  );
}

export function assignToLayer(layer: number | null, dragged: number | null = null): void {
  sendAfterDrafts(() => layersChannel.call(bfm.BFM_LAYERS_ASSIGN, { layer, dragged }));
}

export function addLayer(withSelection: boolean, onAdded?: (layer: number) => void): void {
  sendAfterDrafts(() => layersChannel.call(bfm.BFM_LAYERS_NEW, { withSelection }).then(onAdded));
}

export function deleteLayer(layer: number): void {
  sendAfterDrafts(() => layersChannel.call(bfm.BFM_LAYERS_DELETE, { layer }));
}

export function selectMembers(layer: number): void {
  sendAfterDrafts(() => layersChannel.call(bfm.BFM_LAYERS_SELECT_MEMBERS, { layer }));
}

/** Shows the layer itself in the Attribute Manager. */
export function editLayer(layer: number): void {
  sendAfterDrafts(() => layersChannel.call(bfm.BFM_SELECT, { node: layer, mode: 'replace' }));
}
