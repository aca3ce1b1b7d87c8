// Parameter types.
export const DTYPE_NONE = 0;
export const DTYPE_GROUP = 1;
export const DTYPE_COLOR = 3;
export const DTYPE_SUBCONTAINER = 5;
export const DTYPE_TEXTURE = 7;
export const DTYPE_LONG = 15;
export const DTYPE_REAL = 19;
export const DTYPE_VECTOR = 23;
export const DTYPE_MATRIX = 25;
export const DTYPE_STRING = 130;
export const DTYPE_FILENAME = 131;
export const DTYPE_BASELISTLINK = 133;
export const DTYPE_BOOL = 400006001;

// Sub-channels.
export const VECTOR_X = 1000;
export const VECTOR_Y = 1001;
export const VECTOR_Z = 1002;

// The entries of a parameter's settings container.
export const DESC_NAME = 1;
export const DESC_SHORT_NAME = 2;
export const DESC_MIN = 5;
export const DESC_MAX = 6;
export const DESC_MINEX = 7;
export const DESC_MAXEX = 8;
export const DESC_STEP = 9;
export const DESC_UNIT = 12;
export const DESC_CYCLE = 14;
export const DESC_HIDE = 15;
export const DESC_DEFAULT = 16;
export const DESC_ACCEPT = 17;
export const DESC_REFUSE = 19;
export const DESC_CUSTOMGUI = 21;
export const DESC_MINSLIDER = 27;
export const DESC_MAXSLIDER = 28;
/** The parameter's stable, readable name in saved scenes and on the command line. */
export const DESC_KEY = 998;

// Units, as four-character codes.
export const DESC_UNIT_FLOAT = 0x66726561;
export const DESC_UNIT_INT = 0x666c6e67;
export const DESC_UNIT_PERCENT = 0x66706374;
export const DESC_UNIT_DEGREE = 0x66646772;
export const DESC_UNIT_METER = 0x666d6574;
export const DESC_UNIT_TIME = 0x6666726d;

// Gadgets that a parameter can ask for in place of its type's own.
export const CUSTOMGUI_REALSLIDER = 1000489;
export const CUSTOMGUI_LONGSLIDER = 1000490;
export const CUSTOMGUI_QUICKTABRADIO = 200000281;
