import * as bfm from '../../../shared/protocol/objectMessages';
import { commitDrafts } from '../../connection/drafts';
import { reportError } from '../../connection/notices';
import { layersChannel } from './layerStore';

function send(call: () => Promise<unknown>): void {
  commitDrafts();
  call().catch(reportError);
}

export function toggleLayer(layer: bfm.LayerRow, name: bfm.LayerSwitch): void {
  send(() =>
    layersChannel.call(bfm.BFM_LAYERS_SWITCH, { layer: layer.node, name, isOn: !layer[name] }),
  );
}

export function assignToLayer(layer: number | null, dragged: number | null = null): void {
  send(() => layersChannel.call(bfm.BFM_LAYERS_ASSIGN, { layer, dragged }));
}

export function addLayer(withSelection: boolean, onAdded?: (layer: number) => void): void {
  send(() => layersChannel.call(bfm.BFM_LAYERS_NEW, { withSelection }).then(onAdded));
}

export function deleteLayer(layer: number): void {
  send(() => layersChannel.call(bfm.BFM_LAYERS_DELETE, { layer }));
}

export function selectMembers(layer: number): void {
  send(() => layersChannel.call(bfm.BFM_LAYERS_SELECT_MEMBERS, { layer }));
}

/** Shows the layer itself in the Attribute Manager. */
export function editLayer(layer: number): void {
  send(() => layersChannel.call(bfm.BFM_SELECT, { node: layer, mode: 'replace' }));
}
