import { colorToHex } from '../../../shared/data/color';
import { Filename } from '../../../shared/data/Filename';
import type { GeData } from '../../../shared/data/GeData';
import { referencesIn } from '../../../shared/data/Plain';
import type { Vector } from '../../../shared/data/Vector';
import * as ids from '../../../shared/description/descriptionIds';
import { UNITS } from '../../../shared/description/units';
import { imageName, textureType } from '../../../shared/scene/Texture';
import { colorAType } from '../../../shared/types/ColorA';
import { toStoredPath } from '../plinth/storedPaths';
import type { Cell } from './Column';

/** As many as a spreadsheet keeps. */
const DIGITS = 15;

export type CellValue = string | number | boolean;

/** A value in display units, in a form that a field reads back. Paths are relative to `folder`. */
export function cellValue(cell: Cell, folder: string, data: GeData = cell.read()): CellValue {
  const { entry } = cell;
  const shown = (stored: number): number =>
    Number((stored * UNITS[entry.unit].displayFactor).toPrecision(DIGITS));
  const pathText = (file: Filename): string =>
    file.isPopulated() ? toStoredPath(file.path, folder) : '';
  switch (entry.dtype) {
    case ids.DTYPE_REAL:
    case ids.DTYPE_LONG: {
      const stored = data.getFloat();
      return entry.cycle?.find(({ value }) => value === stored)?.label ?? shown(stored);
    }
    case ids.DTYPE_BOOL:
      return data.getBool();
    case ids.DTYPE_STRING:
    case ids.DTYPE_STATICTEXT:
      return data.getString();
    case ids.DTYPE_VECTOR:
      return data.getVector().toArray().map(shown).join('; ');
    case ids.DTYPE_COLOR:
      return colorText(data.getVector());
    case ids.DTYPE_COLORA: {
      const { rgb, a } = data.get(colorAType);
      return (
        colorToHex(rgb) +
        Math.round(a * 255)
          .toString(16)
          .padStart(2, '0')
          .toUpperCase()
      );
    }
    case ids.DTYPE_TIME:
      return Number(data.getTime().get().toPrecision(DIGITS));
    case ids.DTYPE_BASELISTLINK:
      return data.getBaseLink().getLink(cell.row.document)?.getName() ?? '';
    case ids.DATETIME_DATA:
      return data.dataType.toText(data.value);
  }
  if (data.value instanceof Filename) return pathText(data.value);
  if (data.dataType === textureType) {
    const { image } = data.get(textureType);
    return image instanceof Filename ? pathText(image) : image ? imageName(image) : '';
  }
  const plain = entry.toPlain(data);
  return referencesIn(plain).length > 0 ? data.dataType.toText(data.value) : JSON.stringify(plain);
}

/** Hex cannot hold a colour that is brighter than white. Whole numbers would be read as bytes. */
function colorText(color: Vector): string {
  const channels = color.toArray();
  return channels.every((channel) => channel >= 0 && channel <= 1)
    ? colorToHex(color)
    : channels.map((channel) => channel.toFixed(6)).join('; ');
}
