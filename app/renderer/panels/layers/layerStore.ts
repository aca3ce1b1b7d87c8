import { create } from 'zustand';
import { BFM_LAYERS_LIST, type LayerRow } from '../../../shared/protocol/objectMessages';
import { endpoint } from '../../connection/endpoint';

export const layersChannel = endpoint.channel('layers');

export const useLayers = create<{ layers: readonly LayerRow[] }>(() => ({ layers: [] }));

layersChannel.handle(BFM_LAYERS_LIST, ({ layers }) => useLayers.setState({ layers }));
