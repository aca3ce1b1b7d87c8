import { type BaseContainer, containerType } from '../data/BaseContainer';
import * as types from '../data/basicTypes';
import type { DataType } from '../data/DataType';
import { Registry } from '../Registry';
import { colorAType } from '../types/ColorA';
import { dateTimeType } from '../types/DateTime';
import { gradientType } from '../types/Gradient';
import { objectListType } from '../types/ObjectList';
import { splineType } from '../types/Spline';
import { type Channel, colorAChannels, componentChannels, matrixChannels } from './channels';
import * as ids from './descriptionIds';

export type { Channel };

/** What a DTYPE_* id means: the data that it stores and the sub-channels that it has. */
export interface ParameterType {
  readonly name: string;
  readonly dataType: DataType;
  getChannels?(settings: BaseContainer): readonly Channel[];
}

const parameterTypes = new Registry<{ dtype: number; type: ParameterType }>(
  'parameter type',
  ({ dtype }) => [dtype],
);

const UNKNOWN_TYPE: ParameterType = { name: 'unknown', dataType: types.nilType };

export function registerParameterType(dtype: number, type: ParameterType): void {
  parameterTypes.register({ dtype, type });
}

export function listParameterTypes(): { dtype: number; type: ParameterType }[] {
  return [...parameterTypes];
}

export function findParameterType(dtype: number): ParameterType | undefined {
  return parameterTypes.find(dtype)?.type;
}

export function getParameterType(dtype: number): ParameterType {
  return findParameterType(dtype) ?? UNKNOWN_TYPE;
}

const BUILT_IN: readonly [number, string, DataType, ParameterType['getChannels']?][] = [
  [ids.DTYPE_NONE, 'none', types.nilType],
  [ids.DTYPE_GROUP, 'group', types.nilType],
  [ids.DTYPE_BUTTON, 'button', types.nilType],
  [ids.DTYPE_SEPARATOR, 'separator', types.nilType],
  [ids.DTYPE_POPUP, 'popup', types.nilType],
  [ids.DTYPE_DYNAMIC, 'dynamic', types.nilType],
  [ids.DTYPE_STATICTEXT, 'statictext', types.stringType],
  [ids.DTYPE_SUBCONTAINER, 'container', containerType],
  [ids.DTYPE_BOOL, 'bool', types.int32Type],
  [ids.DTYPE_LONG, 'integer', types.int32Type],
  [ids.DTYPE_REAL, 'real', types.floatType],
  [ids.DTYPE_TIME, 'time', types.timeType],
  [ids.DTYPE_VECTOR, 'vector', types.vectorType, (settings) => componentChannels(settings, 'xyz')],
  [ids.DTYPE_COLOR, 'color', types.vectorType, (settings) => componentChannels(settings, 'rgb')],
  [ids.DTYPE_COLORA, 'colora', colorAType, colorAChannels],
  [ids.DTYPE_MATRIX, 'matrix', types.matrixType, matrixChannels],
  [ids.DTYPE_STRING, 'string', types.stringType],
  [ids.DTYPE_FILENAME, 'filename', types.filenameType],
  [ids.DTYPE_BASELISTLINK, 'link', types.linkType],
  // No DTYPE_* names these; `param.custom` and the fields of structs reach them by their DA_* ids.
  [containerType.id, 'container', containerType],
  [types.int64Type.id, 'int64', types.int64Type],
  [types.uuidType.id, 'uuid', types.uuidType],
  [types.memoryType.id, 'memory', types.memoryType],

  [splineType.id, 'spline', splineType],
  [gradientType.id, 'gradient', gradientType],
  [dateTimeType.id, 'datetime', dateTimeType],
  [objectListType.id, 'objectlist', objectListType],
];

for (const [dtype, name, dataType, getChannels] of BUILT_IN) {
  registerParameterType(dtype, { name, dataType, getChannels });
}
