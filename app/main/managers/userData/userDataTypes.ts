import { BaseContainer } from '../../../shared/data/BaseContainer';
import { DA_CUSTOMDATATYPE } from '../../../shared/data/dataTypeIds';
import * as ids from '../../../shared/description/descriptionIds';
import { getCustomDataTypeDefault } from '../../../shared/description/getCustomDataTypeDefault';
import { listParameterTypes } from '../../../shared/description/parameterTypes';
import { PlinthError } from '../../../shared/PlinthError';
import type { UserDataType } from '../../../shared/protocol/valueMessages';

/** An integer with choices. It has no DTYPE of its own, but to the user it is a type. */
export const CHOICE = -2;

const BUILT_IN: readonly (readonly [number, string])[] = [
  [ids.DTYPE_REAL, 'Number'],
  [ids.DTYPE_LONG, 'Integer'],
  [ids.DTYPE_BOOL, 'Checkbox'],
  [CHOICE, 'Choice'],
  [ids.DTYPE_VECTOR, 'Vector'],
  [ids.DTYPE_COLOR, 'Color'],
  [ids.DTYPE_COLORA, 'Color with Alpha'],
  [ids.DTYPE_STRING, 'Text'],
  [ids.DTYPE_FILENAME, 'File'],
  [ids.DTYPE_TEXTURE, 'Texture'],
  [ids.DTYPE_BASELISTLINK, 'Link'],
  [ids.CUSTOMDATATYPE_INEXCLUDE_LIST, 'Object List'],
  [ids.CUSTOMDATATYPE_GRADIENT, 'Gradient'],
  [ids.CUSTOMDATATYPE_SPLINE, 'Spline'],
  [ids.DTYPE_TIME, 'Time'],
  [ids.DATETIME_DATA, 'Date'],
  [ids.DTYPE_MATRIX, 'Matrix'],
  [ids.DTYPE_STATICTEXT, 'Static Text'],
  [ids.DTYPE_SEPARATOR, 'Separator'],
  [ids.DTYPE_GROUP, 'Group'],
];

/** Ours, then the data types of plugins. */
export function listUserDataTypes(): UserDataType[] {
  const ofPlugins = listParameterTypes().filter(
    ({ type: { dataType } }) =>
      dataType.id > DA_CUSTOMDATATYPE && !dataType.name.startsWith('org.plinth.'),
  );
  return [
    ...BUILT_IN.map(([id, label]) => ({ id, label })),
    ...ofPlugins.map(({ dtype, type }) => ({ id: dtype, label: type.name })),
  ];
}

export function userDataTypeOf(settings: BaseContainer): number {
  return settings.findIndex(ids.DESC_CYCLE) >= 0 ? CHOICE : settings.getId();
}

/** Without a name, it is named after its type. */
export function startingSettings(type: number, name?: string): BaseContainer {
  const known = listUserDataTypes().find(({ id }) => id === type);
  if (!known) throw new PlinthError('not-found', `There is no type of user data ${type}`);
  const settings = getCustomDataTypeDefault(
    type === CHOICE ? ids.DTYPE_LONG : type,
    name ?? known.label,
  );
  if (type === CHOICE) settings.setContainer(ids.DESC_CYCLE, choicesOf(['One', 'Two', 'Three']));
  if (type === ids.DTYPE_SEPARATOR) settings.setBool(ids.DESC_SEPARATORLINE, true);
  return settings;
}

/** A label that `old` has keeps its number, so that reordering or removing choices does not change what is chosen. */
export function choicesOf(labels: readonly string[], old = new BaseContainer()): BaseContainer {
  const oldEntries = [...old].map(([number, label]) => ({ number, label: label.getString() }));
  const numbers = new Map(
    oldEntries
      .filter(({ label }) => labels.includes(label))
      .map(({ number, label }) => [label, number]),
  );
  let next = Math.max(-1, ...oldEntries.map(({ number }) => number)) + 1;
  const choices = new BaseContainer();
  [...new Set(labels)].forEach((label, line) => {
    const replaced = oldEntries[line];
    // A new label on the line of one that has gone is that one, renamed.
    const isRenamed = replaced !== undefined && !numbers.has(replaced.label);
    choices.setString(numbers.get(label) ?? (isRenamed ? replaced.number : next++), label);
  });
  return choices;
}
