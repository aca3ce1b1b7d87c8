import { type RefObject, useEffect, useLayoutEffect, useState } from 'react';
import * as bfm from '../../../shared/protocol/materialMessages';
import { endpoint } from '../../connection/endpoint';
import { watchScroller } from '../watchScroller';

export const materialsChannel = endpoint.channel('materials');
const TILE_WIDTH = 104;
export const TILE_HEIGHT = 94;

const NONE: bfm.MaterialTiles = { total: 0, start: 0, tiles: [], cursor: null, lastObjects: null };

export interface TileGrid extends bfm.MaterialTiles {
  readonly columns: number;
  /** How many fit whole. */
  readonly rows: number;
}

/** The tiles in view, and a row to spare at each end. The list itself is in main. */
export function useMaterialTiles(
  scroller: RefObject<HTMLElement | null>,
  search: string,
): TileGrid {
  const [shown, setShown] = useState(NONE);
  const [firstRow, setFirstRow] = useState(0);
  const [columns, setColumns] = useState(1);
  const [rows, setRows] = useState(1);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      setFirstRow(Math.max(Math.floor(element.scrollTop / TILE_HEIGHT) - 1, 0));
      setColumns(Math.max(Math.floor(element.clientWidth / TILE_WIDTH), 1));
      setRows(Math.max(Math.floor(element.clientHeight / TILE_HEIGHT), 1));
    };
    measure();
    return watchScroller(element, measure);
  }, [scroller]);

  useEffect(() => {
    const stopHandling = materialsChannel.handle(bfm.BFM_MATERIALS_TILES, (fields) =>
      setShown(fields.shown),
    );
    return () => {
      stopHandling();
      materialsChannel.post(bfm.BFM_MATERIALS_RANGE, { start: 0, count: 0, search: '' });
    };
  }, []);
  useEffect(() => {
    const count = Math.min((rows + 4) * columns, bfm.MOST_TILES_SHOWN);
    materialsChannel.post(bfm.BFM_MATERIALS_RANGE, { start: firstRow * columns, count, search });
  }, [firstRow, rows, columns, search]);

  const cursorNode = shown.cursor?.node;
  const cursorTop = shown.cursor && Math.floor(shown.cursor.index / columns) * TILE_HEIGHT;
  useEffect(() => {
    const element = scroller.current;
    if (!element || cursorTop === null) return;
    const least = cursorTop + TILE_HEIGHT - element.clientHeight;
    element.scrollTop = Math.min(Math.max(element.scrollTop, least), cursorTop);
  }, [scroller, cursorNode, cursorTop]);

  return { ...shown, columns, rows };
}
