export * from '../../../shared/protocol/publicIds';

export const BFM_INITVALUES = 950;
export const BFM_DESTROY = 951;

// What a BFM_ACTION holds
export const BFM_ACTION_ID = 960;
export const BFM_ACTION_VALUE = 961;
export const BFM_ACTION_INDRAG = 962;
export const BFM_ACTION_ESC = 963;
export const BFM_ACTION_RESET = 964;
export const BFM_ACTION_STRCHG = 9080;
export const BFM_ACTION_VALCHG = 9081;

// Notices
export const BFM_TIMER_MESSAGE = 9000;
export const BFM_GOTFOCUS = 9001;
export const BFM_LOSTFOCUS = 9002;
export const BFM_VISIBLE_ON = 9003;
export const BFM_VISIBLE_OFF = 9004;
export const BFM_LAYOUT_CHANGED = 9005;
export const BFM_LAYOUT_GETDATA = 9006;
export const BFM_LAYOUT_SETDATA = 9007;
export const BFM_WEIGHTS_CHANGED = 9008;
export const BFM_POPUPNOTIFY = 9009;
export const BFM_SCROLLGROUP_SCROLLED = 9010;
export const BFM_SCROLLGROUP_X = 9011;
export const BFM_SCROLLGROUP_Y = 9012;

// Messages to text fields
export const BFM_EDITFIELD_GETCURSORPOS = 9020;
export const BFM_EDITFIELD_SETCURSORPOS = 9021;
export const BFM_EDITFIELD_GETBLOCKSTART = 9022;
export const BFM_EDITFIELD_STOREUNDO = 9023;
export const BFM_EDITFIELD_RESTOREUNDO = 9024;
export const BFM_EDITFIELD_FLUSHUNDO = 9025;
export const BFM_EDITFIELD_GETUNDOSTATS = 9026;
export const BFM_EDITFIELD_UNDOSTAT_COUNT = 9027;
export const BFM_EDITFIELD_UNDOSTAT_UNDOLEVEL = 9028;
export const IDM_UNDO = 9029;
export const IDM_REDO = 9030;
export const IDM_CUT = 9031;
export const IDM_COPY = 9032;
export const IDM_PASTE = 9033;
export const IDM_DELETE = 9034;
export const IDM_SELECTALL = 9035;

// What a BFM_SETSTATUSBAR holds
export const BFM_STATUSBAR_TXT = 9040;
export const BFM_STATUSBAR_HELP = 9041;
export const BFM_STATUSBAR_PROGRESSON = 9042;
export const BFM_STATUSBAR_PROGRESS = 9043;
export const BFM_STATUSBAR_PROGRESSSPIN = 9044;
export const BFM_STATUSBAR_PROGRESSFULLSIZE = 9045;
export const BFM_STATUSBAR_TINT_COLOR = 9046;

// Saved weights: each is a container of numbers, from id 0
export const GROUPWEIGHTS_COLUMNS = 9060;
export const GROUPWEIGHTS_ROWS = 9061;

export const BFV_CENTER = 0;
export const BFV_TOP = 1;
export const BFV_BOTTOM = 2;
export const BFV_FIT = BFV_TOP | BFV_BOTTOM;
export const BFV_SCALE = 4;
export const BFV_SCALEFIT = BFV_SCALE | BFV_FIT;
export const BFH_CENTER = 0;
export const BFH_LEFT = 8;
export const BFH_RIGHT = 16;
export const BFH_FIT = BFH_LEFT | BFH_RIGHT;
export const BFH_SCALE = 32;
export const BFH_SCALEFIT = BFH_SCALE | BFH_FIT;

export const BORDER_NONE = 0;
export const BORDER_GROUP_IN = 1;

/** Flags of `addDlgGroup`, and the ids of its buttons. */
export const DLG_OK = 1;
export const DLG_CANCEL = 2;

export const DLG_TYPE = {
  MODAL: 10,
  MODAL_RESIZEABLE: 11,
  ASYNC: 20,
  DOCKED: 21,
  ASYNC_POPUPEDIT: 22,
  ASYNC_POPUP_RESIZEABLE: 23,
} as const;
export type DialogType = (typeof DLG_TYPE)[keyof typeof DLG_TYPE];
