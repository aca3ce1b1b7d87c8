export * from '../../../shared/protocol/publicIds';

export const BFM_INITVALUES = 950;
export const BFM_DESTROY = 951;

// What a BFM_ACTION holds
export const BFM_ACTION_ID = 960;
export const BFM_ACTION_VALUE = 961;
export const BFM_ACTION_INDRAG = 962;
export const BFM_ACTION_ESC = 963;
export const BFM_ACTION_RESET = 964;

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

export const DLG_TYPE = { MODAL: 10, MODAL_RESIZEABLE: 11, ASYNC: 20 } as const;
export type DialogType = (typeof DLG_TYPE)[keyof typeof DLG_TYPE];
