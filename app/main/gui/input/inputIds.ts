export const BFM_INPUT = 1220;
export const BFM_INPUT_DEVICE = 1221;
export const BFM_INPUT_CHANNEL = 1222;
export const BFM_INPUT_QUALIFIER = 1223;
export const BFM_INPUT_ASC = 1224;
export const BFM_INPUT_VALUE = 1225;
export const BFM_INPUT_VALUE_REAL = 1226;
export const BFM_INPUT_X = 1227;
export const BFM_INPUT_Y = 1228;
export const BFM_INPUT_DOUBLECLICK = 1229;
export const BFM_INPUT_HSCROLL = 1230;
export const BFM_INPUT_VSCROLL = 1231;
export const BFM_INPUT_TILT = 1232;
export const BFM_INPUT_ORIENTATION = 1233;

// Devices
export const BFM_INPUT_MOUSE = 1234;
export const BFM_INPUT_KEYBOARD = 1235;

// The mouse's channels
export const BFM_INPUT_MOUSELEFT = 1;
export const BFM_INPUT_MOUSERIGHT = 2;
export const BFM_INPUT_MOUSEMIDDLE = 3;
export const BFM_INPUT_MOUSEX1 = 5;
export const BFM_INPUT_MOUSEX2 = 6;
export const BFM_INPUT_MOUSEWHEEL = 100;
export const BFM_INPUT_MOUSEMOVE = 101;

export const QSHIFT = 1;
/** Cmd on macOS. */
export const QCTRL = 2;
export const QALT = 4;

// The keyboard's channels. That of a character is the code of its capital.
export const KEY_BACKSPACE = 0xf108;
export const KEY_TAB = 0xf109;
export const KEY_ENTER = 0xf10d;
export const KEY_ESC = 0xf11b;
export const KEY_SPACE = 0x20;
export const KEY_DELETE = 0xf17f;
export const KEY_UP = 0xf180;
export const KEY_DOWN = 0xf181;
export const KEY_LEFT = 0xf182;
export const KEY_RIGHT = 0xf183;
export const KEY_PGUP = 0xf184;
export const KEY_PGDOWN = 0xf185;
export const KEY_HOME = 0xf186;
export const KEY_END = 0xf187;
export const KEY_INSERT = 0xf188;
/** The other function keys follow it. */
export const KEY_F1 = 0xf1a0;

export const BFM_GETCURSORINFO = 1240;
export const BFM_CURSORINFO_REMOVE = 1241;
export const RESULT_CURSOR = 1242;
export const RESULT_BUBBLEHELP = 1243;
export const RESULT_BUBBLEHELP_TITLE = 1244;
export const RESULT_SUPPRESSBUBBLE = 1245;

export const MOUSE_NORMAL = 0;
export const MOUSE_HIDE = 1;
export const MOUSE_BUSY = 2;
export const MOUSE_CROSS = 3;
export const MOUSE_QUESTION = 4;
export const MOUSE_ZOOM_IN = 5;
export const MOUSE_ZOOM_OUT = 6;
export const MOUSE_FORBIDDEN = 7;
export const MOUSE_COPY = 8;
export const MOUSE_MOVE = 9;
export const MOUSE_POINT_HAND = 10;
export const MOUSE_MOVE_HAND = 11;
export const MOUSE_IBEAM = 12;
export const MOUSE_ARROW_H = 13;
export const MOUSE_ARROW_V = 14;

// What a BFM_DRAGRECEIVE holds
export const BFM_DRAG_SCREENX = 1250;
export const BFM_DRAG_SCREENY = 1251;
export const BFM_DRAG_FINISHED = 1252;
export const BFM_DRAG_LOST = 1253;
export const BFM_DRAG_ESC = 1254;
export const BFM_DRAG_TYPE_NEW = 1255;

export const DRAGTYPE_FILES = 1;
export const DRAGTYPE_FILENAME_IMAGE = 2;
export const DRAGTYPE_ATOMARRAY = 3;
export const DRAGTYPE_DESCID = 4;
export const DRAGTYPE_RGB = 5;
export const DRAGTYPE_COMMAND = 6;

export const BFM_CORE_MESSAGE = 1260;
export const BFM_SYNC_MESSAGE = 1261;
export const BFM_CORE_ID = 1262;
export const BFM_CORE_UNIQUEID = 1263;
export const BFM_CORE_PAR1 = 1264;
export const BFM_CORE_PAR2 = 1265;

export const EVMSG_CHANGE = 1266;
export const EVMSG_SELECTIONCHANGED = 1267;
/** Its BFM_CORE_PAR1 is one of the three below. */
export const EVMSG_ASYNCEDITORMOVE = 1268;
export const MOVE_START = 0;
export const MOVE_CONTINUE = 1;
export const MOVE_END = 2;
