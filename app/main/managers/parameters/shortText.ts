import { colorToHex } from '../../../shared/data/color';
import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { formatNumber } from '../../../shared/description/formatNumber';
import { UNITS } from '../../../shared/description/units';
import type { NodeView } from '../../../shared/protocol/views';
import { imageName, textureType } from '../../../shared/scene/Texture';
import { colorAType } from '../../../shared/types/ColorA';

const MOST_NAMES = 3;

/** A value on one line, in display units. `targets` are what its links point at. */
export function shortText(entry: DescEntry, data: GeData, targets: readonly NodeView[]): string {
  if (data.dataType === textureType) {
    const { image } = data.get(textureType);
    return image ? imageName(image) : '';
  }
  switch (entry.type.name) {
    case 'bool':
      return data.getBool() ? 'On' : 'Off';
    case 'integer':
    case 'real': {
      const value = data.getFloat();
      const { displayFactor, symbol } = UNITS[entry.unit];
      const number = `${formatNumber(value * displayFactor)}${symbol === '°' ? '' : ' '}${symbol}`;
      return entry.cycle?.find((choice) => choice.value === value)?.label ?? number.trim();
    }
    case 'time':
      return `${formatNumber(data.getTime().get())} s`;
    case 'vector':
    case 'matrix':
      return entry.channels
        .map((part) => shortText(part, part.partOf?.channel.read(data) ?? data, []))
        .join(entry.type.name === 'vector' ? ', ' : '; ');
    case 'color':
      return colorToHex(data.getVector());
    case 'colora': {
      const { rgb, a } = data.get(colorAType);
      return `${colorToHex(rgb)}, ${Math.round(a * 100)} %`;
    }
    case 'string':
    case 'statictext':
      return data.getString().replace(/[\r\n]+/g, ' ');
    case 'filename':
      return data.getFilename().path;
    case 'link':
    case 'objectlist':
      if (targets.length <= MOST_NAMES) return targets.map(({ name }) => name).join(', ');
  }
  return data.value === null ? '' : data.dataType.toText(data.value);
}
