import { DA_CUSTOMDATATYPE } from '../../../shared/data/dataTypeIds';
import * as ids from '../../../shared/description/descriptionIds';
import type { CellView } from '../../../shared/protocol/tableMessages';
import { textureType } from '../../../shared/scene/Texture';
import { cellValue } from '../../files/table/cellValue';
import type { Cell } from '../../files/table/Column';

const LONGEST_TEXT = 200;

export function cellView(cell: Cell, folder: string): CellView {
  const { dtype, unit } = cell.entry;
  const data = cell.read();
  const isColor = dtype === ids.DTYPE_COLOR || dtype === ids.DTYPE_COLORA;
  if (!isColor && data.getType() > DA_CUSTOMDATATYPE && data.dataType !== textureType)
    return { value: data.dataType.toText(data.value).slice(0, LONGEST_TEXT) };
  const value = cellValue(cell, folder, data);
  if (typeof value !== 'string') return { value, unit: dtype === ids.DTYPE_TIME ? 'time' : unit };
  return {
    value: value.slice(0, LONGEST_TEXT),
    color: isColor && value.startsWith('#') ? value : undefined,
  };
}
