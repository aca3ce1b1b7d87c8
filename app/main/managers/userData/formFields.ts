import { BaseContainer } from '../../../shared/data/BaseContainer';
import { nilType } from '../../../shared/data/basicTypes';
import { GeData } from '../../../shared/data/GeData';
import { constrain } from '../../../shared/description/constrain';
import { DescEntry } from '../../../shared/description/DescEntry';
import { DescID, descLevel } from '../../../shared/description/DescID';
import * as ids from '../../../shared/description/descriptionIds';
import { param } from '../../../shared/description/param';
import { UNITS } from '../../../shared/description/units';
import { PlinthError } from '../../../shared/PlinthError';
import { Mbase, Obase, Tbase } from '../../scene/types/nodeIds';
import {
  CHOICE,
  choicesOf,
  listUserDataTypes,
  startingSettings,
  userDataTypeOf,
} from './userDataTypes';

/** One setting of a user parameter, shown as a parameter itself. */
export interface FormField {
  readonly entry: DescEntry;
  readonly value: GeData;
  /** Changes the settings in place. */
  write(settings: BaseContainer, value: GeData): void;
}

type Choices = readonly (readonly [number, string])[];

const NUMBERS = [ids.DTYPE_REAL, ids.DTYPE_LONG, ids.DTYPE_VECTOR];
const UNIT_CHOICES: Choices = [
  [UNITS.none.id, 'None'],
  [UNITS.meter.id, 'Length'],
  [UNITS.degree.id, 'Angle'],
  [UNITS.percent.id, 'Percent'],
];
const ACCEPT_CHOICES: Choices = [
  [0, 'Anything'],
  [Obase, 'Objects'],
  [Mbase, 'Materials'],
  [Tbase, 'Tags'],
];
const GADGETS = new Map<number, Choices>([
  [
    ids.DTYPE_REAL,
    [
      [0, 'Field'],
      [ids.CUSTOMGUI_REALSLIDER, 'Slider'],
      [ids.CUSTOMGUI_REALSLIDERONLY, 'Slider Only'],
    ],
  ],
  [
    ids.DTYPE_LONG,
    [
      [0, 'Field'],
      [ids.CUSTOMGUI_LONGSLIDER, 'Slider'],
    ],
  ],
  [
    CHOICE,
    [
      [0, 'Dropdown'],
      [ids.CUSTOMGUI_QUICKTABRADIO, 'Tabs'],
      [ids.CUSTOMGUI_CYCLEBUTTON, 'Button'],
    ],
  ],
  [
    ids.DTYPE_STRING,
    [
      [0, 'One Line'],
      [ids.CUSTOMGUI_STRINGMULTI, 'Several Lines'],
    ],
  ],
]);

/** The fields that suit a user parameter as it is now. */
export function formFields(edited: DescEntry): FormField[] {
  const { settings } = edited;
  const type = userDataTypeOf(settings);
  // A name has no default to go back to.
  const name = stored(
    param.string(1, 'label', 'Name', { default: edited.label }),
    settings,
    ids.DESC_NAME,
  );
  if (edited.isGroup)
    return [
      name,
      stored(
        param.integer(2, 'columns', 'Columns', { default: 1, min: 1, max: 4 }),
        settings,
        ids.DESC_COLUMNS,
      ),
    ];
  const gadgets = GADGETS.get(type);
  return [
    name,
    typeField(type),
    ...(gadgets ? [gadgetField(gadgets, settings)] : []),
    ...(type === CHOICE ? [choicesField(edited)] : []),
    ...(type === ids.DTYPE_REAL || type === ids.DTYPE_VECTOR
      ? [
          stored(
            param.cycle(6, 'unit', 'Unit', UNIT_CHOICES, { tabs: true }),
            settings,
            ids.DESC_UNIT,
          ),
        ]
      : []),
    ...(NUMBERS.includes(type) ? numberFields(edited) : []),
    ...(type === ids.DTYPE_BASELISTLINK || type === ids.CUSTOMDATATYPE_INEXCLUDE_LIST
      ? [acceptField(settings)]
      : defaultField(edited)),
  ];
}

/** A field that is one entry of the settings. */
function stored(entry: DescEntry, settings: BaseContainer, id: number): FormField {
  const value = settings.findIndex(id) >= 0 ? settings.getData(id) : entry.getDefault();
  return { entry, value, write: (target, data) => target.setData(id, data) };
}

function typeField(type: number): FormField {
  const choices = listUserDataTypes().flatMap(({ id, label }) =>
    id === ids.DTYPE_GROUP ? [] : [[id, label] as const],
  );
  return {
    entry: param.cycle(3, 'type', 'Type', choices, { default: type }),
    value: GeData.int32(type),
    write: (settings, data) => {
      const next = startingSettings(data.getInt32(), settings.getString(ids.DESC_NAME));
      const staysNumber = NUMBERS.includes(type) && NUMBERS.includes(data.getInt32());
      for (const id of staysNumber ? [ids.DESC_MIN, ids.DESC_MAX] : [])
        if (settings.findIndex(id) >= 0) next.setData(id, settings.getData(id));
      next.copyTo(settings);
    },
  };
}

function gadgetField(choices: Choices, current: BaseContainer): FormField {
  return {
    ...stored(
      param.cycle(4, 'gadget', 'Gadget', choices, { tabs: true }),
      current,
      ids.DESC_CUSTOMGUI,
    ),
    write: (settings, data) => {
      settings.setData(ids.DESC_CUSTOMGUI, data);
      // A slider needs two ends.
      if (data.getInt32() === 0 || !NUMBERS.includes(userDataTypeOf(settings))) return;
      for (const limit of [ids.DESC_MIN, ids.DESC_MAX])
        if (settings.findIndex(limit) < 0) addLimit(settings, limit);
    },
  };
}

function choicesField({ cycle }: DescEntry): FormField {
  return {
    entry: param.string(5, 'choices', 'Choices', { multiLine: true }),
    value: GeData.string((cycle ?? []).map(({ label }) => label).join('\n')),
    write: (settings, data) => {
      const labels = data
        .getString()
        .split(/\r\n?|\n/)
        .map((line) => line.trim())
        .filter(Boolean);
      if (labels.length === 0)
        throw new PlinthError('invalid-argument', 'Choices needs at least one line');
      const choices = choicesOf(labels, settings.getContainer(ids.DESC_CYCLE));
      settings.setContainer(ids.DESC_CYCLE, choices);
      if (choices.findIndex(settings.getInt32(ids.DESC_DEFAULT)) < 0)
        settings.setInt32(ids.DESC_DEFAULT, choices.getIndexId(0));
    },
  };
}

function numberFields({ settings, dtype, unit, step }: DescEntry): FormField[] {
  const number = dtype === ids.DTYPE_LONG ? param.integer : param.real;
  const limit = (id: number, first: number, word: string): FormField[] => {
    const isLimited = settings.findIndex(id) >= 0;
    const toggle: FormField = {
      entry: param.bool(first, `has${word}`, `Limit ${word}`),
      value: GeData.bool(isLimited),
      write: (target, data) => (data.getBool() ? addLimit(target, id) : void target.removeData(id)),
    };
    const range =
      id === ids.DESC_MIN
        ? { max: settings.getFloat(ids.DESC_MAX, Infinity) }
        : { min: settings.getFloat(ids.DESC_MIN, -Infinity) };
    const bounds = Object.values(range).every(Number.isFinite) ? range : {};
    return isLimited
      ? [
          toggle,
          stored(number(first + 1, word.toLowerCase(), word, { unit, ...bounds }), settings, id),
        ]
      : [toggle];
  };
  const least = dtype === ids.DTYPE_LONG ? 1 : 1e-6;
  return [
    ...limit(ids.DESC_MIN, 10, 'Minimum'),
    ...limit(ids.DESC_MAX, 12, 'Maximum'),
    stored(
      number(14, 'step', 'Step', { unit, min: least, default: step }),
      settings,
      ids.DESC_STEP,
    ),
  ];
}

function addLimit(settings: BaseContainer, id: number): void {
  const span =
    settings.getId() === ids.DTYPE_LONG
      ? 100
      : settings.getInt32(ids.DESC_UNIT) === UNITS.degree.id
        ? 2 * Math.PI
        : 1;
  const value =
    id === ids.DESC_MIN
      ? Math.min(0, settings.getFloat(ids.DESC_MAX, span) - span)
      : Math.max(span, settings.getFloat(ids.DESC_MIN) + span);
  settings.setFloat(id, value);
}

function acceptField(settings: BaseContainer): FormField {
  return {
    entry: param.cycle(7, 'accept', 'Takes', ACCEPT_CHOICES),
    value: GeData.int32(Math.max(settings.getContainer(ids.DESC_ACCEPT).getIndexId(0), 0)),
    write: (target, data) => {
      const accepted = new BaseContainer();
      if (data.getInt32() !== 0) accepted.setString(data.getInt32(), '');
      target.setContainer(ids.DESC_ACCEPT, accepted);
    },
  };
}

/** The parameter's own gadget, with its own limits. */
function defaultField(edited: DescEntry): FormField[] {
  if (edited.type.dataType === nilType) return [];
  const isStatic = edited.dtype === ids.DTYPE_STATICTEXT;
  const entry = new DescEntry(
    new DescID(descLevel(20, isStatic ? ids.DTYPE_STRING : edited.dtype)),
    edited.settings.getClone(),
  );
  for (const id of [ids.DESC_DEFAULT, ids.DESC_SHORT_NAME]) entry.settings.removeData(id);
  entry.settings.setString(ids.DESC_KEY, 'default');
  entry.settings.setString(ids.DESC_NAME, isStatic ? 'Text' : 'Default');
  return [
    {
      entry,
      value: edited.getDefault(),
      write: (settings, data) => settings.setData(ids.DESC_DEFAULT, data),
    },
  ];
}

/** Limits may have moved past the default. */
export function keepDefaultInRange(edited: DescEntry): void {
  if (!NUMBERS.includes(userDataTypeOf(edited.settings))) return;
  const allowed = constrain(edited, edited.getDefault());
  if (!allowed.equals(edited.getDefault())) edited.settings.setData(ids.DESC_DEFAULT, allowed);
}
