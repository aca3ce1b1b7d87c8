import { create } from 'zustand';
import { BFM_OBJECTS_ROWS, type ObjectRows } from '../../../shared/protocol/objectMessages';
import { endpoint } from '../../connection/endpoint';

export const objectsChannel = endpoint.channel('objects');

export const useObjectRows = create<ObjectRows>(() => ({
  total: 0,
  start: 0,
  rows: [],
  cursor: 0,
}));

objectsChannel.handle(BFM_OBJECTS_ROWS, ({ shown }) => useObjectRows.setState(shown));
