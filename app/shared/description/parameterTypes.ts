import { BaseContainer, containerType } from '../data/BaseContainer';
import * as types from '../data/basicTypes';
import type { DataType } from '../data/DataType';
import { GeData } from '../data/GeData';
import type { Axis } from '../data/Vector';
import * as ids from './descriptionIds';

/** A part of a compound value that can be read and set by itself, such as a vector's X. */
export interface Channel {
  readonly id: number;
  readonly dtype: number;
  readonly settings: BaseContainer;
  read(whole: GeData): GeData;
  write(whole: GeData, part: GeData): GeData;
}

/** What a DTYPE_* id means: the data that it stores and the sub-channels that it has. */
export interface ParameterType {
  readonly name: string;
  readonly dataType: DataType;
  getChannels?(settings: BaseContainer): readonly Channel[];
}

const INHERITED_BY_COMPONENTS = [
  ids.DESC_UNIT,
  ids.DESC_MIN,
  ids.DESC_MAX,
  ids.DESC_MINEX,
  ids.DESC_MAXEX,
  ids.DESC_STEP,
];

function componentChannel(whole: BaseContainer, axis: Axis, id: number, key: string): Channel {
  const settings = new BaseContainer();
  settings.setString(ids.DESC_KEY, key);
  settings.setString(ids.DESC_NAME, key.toUpperCase());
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
    write: (vector, part) =>
      GeData.vector(vector.getVector().map((old, at) => (at === axis ? part.getFloat() : old))),
  };
}

function vectorOf(name: string, [x, y, z]: readonly [string, string, string]): ParameterType {
  return {
    name,
    dataType: types.vectorType,
    getChannels: (settings) => [
      componentChannel(settings, 'x', ids.VECTOR_X, x),
      componentChannel(settings, 'y', ids.VECTOR_Y, y),
      componentChannel(settings, 'z', ids.VECTOR_Z, z),
    ],
  };
}

const parameterTypes = new Map<number, ParameterType>([
  [ids.DTYPE_GROUP, { name: 'group', dataType: types.nilType }],
  [ids.DTYPE_SUBCONTAINER, { name: 'container', dataType: containerType }],
  [ids.DTYPE_BOOL, { name: 'bool', dataType: types.int32Type }],
  [ids.DTYPE_LONG, { name: 'integer', dataType: types.int32Type }],
  [ids.DTYPE_REAL, { name: 'real', dataType: types.floatType }],
  [ids.DTYPE_VECTOR, vectorOf('vector', ['x', 'y', 'z'])],
  [ids.DTYPE_COLOR, vectorOf('color', ['r', 'g', 'b'])],
  [ids.DTYPE_MATRIX, { name: 'matrix', dataType: types.matrixType }],
  [ids.DTYPE_STRING, { name: 'string', dataType: types.stringType }],
  [ids.DTYPE_FILENAME, { name: 'filename', dataType: types.filenameType }],
  [ids.DTYPE_BASELISTLINK, { name: 'link', dataType: types.linkType }],
]);

const UNKNOWN_TYPE: ParameterType = { name: 'unknown', dataType: types.nilType };

export function registerParameterType(dtype: number, type: ParameterType): void {
  parameterTypes.set(dtype, type);
}

export function getParameterType(dtype: number): ParameterType {
  return parameterTypes.get(dtype) ?? UNKNOWN_TYPE;
}
