import { BaseContainer } from '../data/BaseContainer';
import * as types from '../data/basicTypes';
import { GeData } from '../data/GeData';
import { Matrix } from '../data/Matrix';
import { type Axis, Vector } from '../data/Vector';
import { ColorA, colorAType } from '../types/ColorA';
import * as ids from './descriptionIds';

/** A part of a compound value that can be read and set by itself, such as a vector's X. */
export interface Channel {
  readonly id: number;
  readonly dtype: number;
  readonly settings: BaseContainer;
  read(whole: GeData): GeData;
  write(whole: GeData, part: GeData): GeData;
}

const INHERITED_BY_COMPONENTS = [
  ids.DESC_UNIT,
  ids.DESC_MIN,
  ids.DESC_MAX,
  ids.DESC_MINEX,
  ids.DESC_MAXEX,
  ids.DESC_STEP,
];

function channelSettings(key: string, label = key.toUpperCase()): BaseContainer {
  const settings = new BaseContainer();
  settings.setString(ids.DESC_KEY, key);
  settings.setString(ids.DESC_NAME, label);
  return settings;
}

function componentChannel(whole: BaseContainer, axis: Axis, id: number, key: string): Channel {
  const settings = channelSettings(key);
  for (const setting of INHERITED_BY_COMPONENTS) {
    if (whole.findIndex(setting) < 0) continue;
    const data = whole.getData(setting);
    const isPerAxis = data.dataType === types.vectorType;
    settings.setData(setting, isPerAxis ? GeData.float(data.getVector()[axis]) : data);
  }
  return {
    id,
    dtype: ids.DTYPE_REAL,
    settings,
    read: (vector) => GeData.float(vector.getVector()[axis]),
    write: (vector, part) => {
      const { x, y, z } = vector.getVector();
      const value = part.getFloat();
      return GeData.vector(
        new Vector(axis === 'x' ? value : x, axis === 'y' ? value : y, axis === 'z' ? value : z),
      );
    },
  };
}

export function componentChannels(settings: BaseContainer, keys: 'xyz' | 'rgb'): Channel[] {
  return (['x', 'y', 'z'] as const).map((axis, index) =>
    componentChannel(settings, axis, ids.VECTOR_X + index, keys.charAt(index)),
  );
}

export function colorAChannels(settings: BaseContainer): Channel[] {
  const rgbOf = (whole: GeData): GeData => GeData.vector(whole.get(colorAType).rgb);
  const colors = componentChannels(settings, 'rgb').map((channel): Channel => ({
    ...channel,
    read: (whole) => channel.read(rgbOf(whole)),
    write: (whole, part) => {
      const rgb = channel.write(rgbOf(whole), part).getVector();
      return GeData.of(colorAType, ColorA.fromRgb(rgb, whole.get(colorAType).a));
    },
  }));
  const alpha: Channel = {
    id: ids.COLORA_A,
    dtype: ids.DTYPE_REAL,
    settings: channelSettings('a'),
    read: (whole) => GeData.float(whole.get(colorAType).a),
    write: (whole, part) =>
      GeData.of(colorAType, ColorA.fromRgb(whole.get(colorAType).rgb, part.getFloat())),
  };
  alpha.settings.setFloat(ids.DESC_MIN, 0);
  alpha.settings.setFloat(ids.DESC_MAX, 1);
  return [...colors, alpha];
}

export const MATRIX_OFF = 1000;
export const MATRIX_V1 = 1001;
export const MATRIX_V2 = 1002;
export const MATRIX_V3 = 1003;

function matrixChannel(key: 'off' | 'v1' | 'v2' | 'v3', id: number, label?: string): Channel {
  return {
    id,
    dtype: ids.DTYPE_VECTOR,
    settings: channelSettings(key, label),
    read: (whole) => GeData.vector(whole.getMatrix()[key]),
    write: (whole, part) => {
      const { off, v1, v2, v3 } = whole.getMatrix();
      const axes = { off, v1, v2, v3, [key]: part.getVector() };
      return GeData.matrix(Matrix.fromAxes(axes.off, axes.v1, axes.v2, axes.v3));
    },
  };
}

export function matrixChannels(): Channel[] {
  const offset = matrixChannel('off', MATRIX_OFF, 'Offset');
  offset.settings.setInt32(ids.DESC_UNIT, ids.DESC_UNIT_METER);
  return [
    offset,
    matrixChannel('v1', MATRIX_V1),
    matrixChannel('v2', MATRIX_V2),
    matrixChannel('v3', MATRIX_V3),
  ];
}
