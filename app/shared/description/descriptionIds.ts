// Parameter types. A custom data type's id is its parameter type too.
export const DTYPE_NONE = 0;
export const DTYPE_GROUP = 1;
export const DTYPE_COLOR = 3;
export const DTYPE_SUBCONTAINER = 5;
export const DTYPE_TEXTURE = 7;
export const DTYPE_BUTTON = 8;
export const DTYPE_DYNAMIC = 10;
export const DTYPE_SEPARATOR = 11;
export const DTYPE_STATICTEXT = 12;
export const DTYPE_POPUP = 13;
export const DTYPE_LONG = 15;
export const DTYPE_REAL = 19;
export const DTYPE_TIME = 22;
export const DTYPE_VECTOR = 23;
export const DTYPE_MATRIX = 25;
export const DTYPE_STRING = 130;
export const DTYPE_FILENAME = 131;
export const DTYPE_BASELISTLINK = 133;
export const DTYPE_BOOL = 400006001;
export const DTYPE_COLORA = 400007013;
export const CUSTOMDATATYPE_GRADIENT = 1000481;
export const CUSTOMDATATYPE_SPLINE = 1009060;
export const CUSTOMDATATYPE_INEXCLUDE_LIST = 1009290;
export const DATETIME_DATA = 1011987;

// Sub-channels.
export const VECTOR_X = 1000;
export const VECTOR_Y = 1001;
export const VECTOR_Z = 1002;
export const COLOR_R = 1000;
export const COLOR_G = 1001;
export const COLOR_B = 1002;
export const COLORA_A = 1003;

/** User parameter n has the DescID (ID_USERDATA, n). */
export const ID_USERDATA = 700;

// The entries of a parameter's settings container.
export const DESC_NAME = 1;
export const DESC_SHORT_NAME = 2;
export const DESC_MIN = 5;
export const DESC_MAX = 6;
export const DESC_MINEX = 7;
export const DESC_MAXEX = 8;
export const DESC_STEP = 9;
export const DESC_ANIMATE = 10;
export const DESC_UNIT = 12;
export const DESC_PARENTGROUP = 13;
/** A container from value to label. An entry with the id -1 and no label is a separator. */
export const DESC_CYCLE = 14;
export const DESC_HIDE = 15;
export const DESC_DEFAULT = 16;
export const DESC_ACCEPT = 17;
export const DESC_SEPARATORLINE = 18;
export const DESC_REFUSE = 19;
export const DESC_PARENTID = 20;
export const DESC_CUSTOMGUI = 21;
export const DESC_COLUMNS = 22;
export const DESC_LAYOUTGROUP = 23;
export const DESC_REMOVEABLE = 24;
export const DESC_GUIOPEN = 25;
export const DESC_EDITABLE = 26;
export const DESC_MINSLIDER = 27;
export const DESC_MAXSLIDER = 28;
export const DESC_GROUPSCALEV = 29;
export const DESC_SCALEH = 30;
export const DESC_ALIGNLEFT = 32;
export const DESC_FITH = 33;
export const DESC_NEWLINE = 34;
export const DESC_TITLEBAR = 35;
export const DESC_CYCLEICONS = 36;
export const DESC_PARENT_COLLAPSE = 38;
export const DESC_FORBID_INLINE_FOLDING = 39;
export const DESC_NOGUISWITCH = 66;
/** What a file name parameter's chooser asks for: one of the FILENAME_* values. */
export const DESC_FILENAME_MODE = 997;
/** The parameter's stable, readable name in saved scenes and on the command line. */
export const DESC_KEY = 998;
/** A take cannot override it, and it takes no keys or driver. */
export const DESC_SAME_IN_ALL_TAKES = 990;
/** Its symbol in a resource file. */
export const DESC_IDENT = 999;

export const DESC_ANIMATE_OFF = 0;
export const DESC_ANIMATE_ON = 1;
export const DESC_ANIMATE_MIX = 2;

export const FILENAME_OPEN = 0;
export const FILENAME_SAVE = 1;
export const FILENAME_DIRECTORY = 2;

// Units, as four-character codes.
export const DESC_UNIT_FLOAT = 0x66726561;
export const DESC_UNIT_INT = 0x666c6e67;
export const DESC_UNIT_PERCENT = 0x66706374;
export const DESC_UNIT_DEGREE = 0x66646772;
export const DESC_UNIT_METER = 0x666d6574;
export const DESC_UNIT_TIME = 0x6666726d;

// Gadgets that a parameter can ask for in place of its type's own.
export const CUSTOMGUI_STATICTEXT = 12;
export const CUSTOMGUI_BITMAPBUTTON = 1000479;
export const CUSTOMGUI_GRADIENT = CUSTOMDATATYPE_GRADIENT;
export const CUSTOMGUI_SPLINE = CUSTOMDATATYPE_SPLINE;
export const CUSTOMGUI_REALSLIDER = 1000489;
export const CUSTOMGUI_LONGSLIDER = 1000490;
export const CUSTOMGUI_REALSLIDERONLY = 200000006;
export const CUSTOMGUI_STRINGMULTI = 200000007;
export const CUSTOMGUI_CYCLE = 200000180;
export const CUSTOMGUI_CYCLEBUTTON = 200000255;
export const CUSTOMGUI_QUICKTABRADIO = 200000281;
