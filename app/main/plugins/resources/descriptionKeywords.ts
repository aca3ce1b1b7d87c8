import * as ids from '../../../shared/description/descriptionIds';

function table<T>(record: Readonly<Record<string, T>>): ReadonlyMap<string, T> {
  return new Map(Object.entries(record));
}

/** No parameter type has this id. */
export const DTYPE_UNKNOWN = -1;

export const ELEMENT_TYPES = table({
  GROUP: ids.DTYPE_GROUP,
  BOOL: ids.DTYPE_BOOL,
  LONG: ids.DTYPE_LONG,
  REAL: ids.DTYPE_REAL,
  VECTOR: ids.DTYPE_VECTOR,
  COLOR: ids.DTYPE_COLOR,
  COLORA: ids.DTYPE_COLORA,
  MATRIX: ids.DTYPE_MATRIX,
  STRING: ids.DTYPE_STRING,
  FILENAME: ids.DTYPE_FILENAME,
  BASETIME: ids.DTYPE_TIME,
  DATETIME: ids.DATETIME_DATA,
  LINK: ids.DTYPE_BASELISTLINK,
  SHADERLINK: ids.DTYPE_TEXTURE,
  TEXTURE: ids.DTYPE_TEXTURE,
  SPLINE: ids.CUSTOMDATATYPE_SPLINE,
  GRADIENT: ids.CUSTOMDATATYPE_GRADIENT,
  IN_EXCLUDE: ids.CUSTOMDATATYPE_INEXCLUDE_LIST,
  BUTTON: ids.DTYPE_BUTTON,
  BITMAPBUTTON: ids.DTYPE_BUTTON,
  POPUP: ids.DTYPE_POPUP,
  DYNAMIC: ids.DTYPE_DYNAMIC,
  SEPARATOR: ids.DTYPE_SEPARATOR,
  STATICTEXT: ids.DTYPE_STATICTEXT,
});

export const LISTS = table({
  CYCLE: ids.DESC_CYCLE,
  ACCEPT: ids.DESC_ACCEPT,
  REFUSE: ids.DESC_REFUSE,
});

/** Written in the unit that is shown. */
export const NUMBER_FLAGS = table({
  MIN: ids.DESC_MIN,
  MAX: ids.DESC_MAX,
  STEP: ids.DESC_STEP,
  MINSLIDER: ids.DESC_MINSLIDER,
  MAXSLIDER: ids.DESC_MAXSLIDER,
  DEFAULT: ids.DESC_DEFAULT,
});

const sets = (setting: number, value = 1): { setting: number; value: number } => ({
  setting,
  value,
});

export const PLAIN_FLAGS = table({
  MINEX: sets(ids.DESC_MINEX),
  MAXEX: sets(ids.DESC_MAXEX),
  HIDDEN: sets(ids.DESC_HIDE),
  OPEN: sets(ids.DESC_GUIOPEN),
  LINE: sets(ids.DESC_SEPARATORLINE),
  LAYOUTGROUP: sets(ids.DESC_LAYOUTGROUP),
  SCALE_H: sets(ids.DESC_SCALEH),
  SCALE_V: sets(ids.DESC_GROUPSCALEV),
  FIT_H: sets(ids.DESC_FITH),
  ALIGN_LEFT: sets(ids.DESC_ALIGNLEFT),
  NEWLINE: sets(ids.DESC_NEWLINE),
  NOGUISWITCH: sets(ids.DESC_NOGUISWITCH),
  FORBID_INLINE_FOLDING: sets(ids.DESC_FORBID_INLINE_FOLDING),
  SAVE: sets(ids.DESC_FILENAME_MODE, ids.FILENAME_SAVE),
  DIRECTORY: sets(ids.DESC_FILENAME_MODE, ids.FILENAME_DIRECTORY),
});

export const CHOICE_FLAGS = table({
  ANIM: {
    setting: ids.DESC_ANIMATE,
    values: table({
      OFF: ids.DESC_ANIMATE_OFF,
      ON: ids.DESC_ANIMATE_ON,
      MIX: ids.DESC_ANIMATE_MIX,
    }),
  },
  UNIT: {
    setting: ids.DESC_UNIT,
    values: table({
      REAL: ids.DESC_UNIT_FLOAT,
      LONG: ids.DESC_UNIT_INT,
      PERCENT: ids.DESC_UNIT_PERCENT,
      DEGREE: ids.DESC_UNIT_DEGREE,
      METER: ids.DESC_UNIT_METER,
      TIME: ids.DESC_UNIT_TIME,
    }),
  },
  CUSTOMGUI: {
    setting: ids.DESC_CUSTOMGUI,
    values: table({
      SUBDESCRIPTION: 0,
      REALSLIDER: ids.CUSTOMGUI_REALSLIDER,
      REALSLIDERONLY: ids.CUSTOMGUI_REALSLIDERONLY,
      LONGSLIDER: ids.CUSTOMGUI_LONGSLIDER,
      MULTISTRING: ids.CUSTOMGUI_STRINGMULTI,
      STRINGMULTI: ids.CUSTOMGUI_STRINGMULTI,
      STATICTEXT: ids.CUSTOMGUI_STATICTEXT,
      CYCLE: ids.CUSTOMGUI_CYCLE,
      CYCLEBUTTON: ids.CUSTOMGUI_CYCLEBUTTON,
      QUICKTABRADIO: ids.CUSTOMGUI_QUICKTABRADIO,
      BITMAPBUTTON: ids.CUSTOMGUI_BITMAPBUTTON,
    }),
  },
});

/** Part of the format, with no meaning in Plinth: node ports, material pages and the looks of gadgets. */
export const IGNORED_FLAG = new RegExp(
  `^(${[
    '(IN|OUT|EDIT|CREATE|STATIC)PORT|(MIN|MAX)PORTS|NEEDCONNECTION|MULTIPLE|PORTONLY',
    'PAGE|PARENTMSG|JOINEND(SCALE)?|DUMMY|FIT_V|FORBID_SCALING|ANGULAR_XYZ',
    '(SHOWGRID|EDIT|MINSIZE|GRIDSIZE|LABELS)_[HV]|(OPTIMAL_)?[XY]_(MIN|MAX|STEPS)(_TEXT)?',
    'HAS_PRESET_BTN|HAS_ROUND_SLIDER|NO_FLOATING_WINDOW|SQUARE|NOPRESETS|USE_OPTIMAL_RANGE',
    'COLOR|ALPHA(_WITH_COLOR)?|ICC_BASEDOCUMENT|NUM_FLAGS|INIT_STATE|SEND_SELCHNGMSG',
    'IMAGE_\\d+_(ON|OFF)|BIG_MODE_SIZE|SMALL_MODE_SIZE|BUTTON|BORDER|TOGGLE|SIZE|ICONID[12]',
  ].join('|')})$`,
);
