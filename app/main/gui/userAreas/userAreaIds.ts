export const BFM_CALCSIZE = 1270;
export const BFM_SIZED = 1271;
export const BFM_FADE = 1272;
/** In the result of BFM_CALCSIZE. */
export const BFM_SIZE_WIDTH = 1279;
export const BFM_SIZE_HEIGHT = 1280;

export const BFM_DRAW = 1273;
export const BFM_DRAW_LEFT = 1274;
export const BFM_DRAW_TOP = 1275;
export const BFM_DRAW_RIGHT = 1276;
export const BFM_DRAW_BOTTOM = 1277;
/** The id of the message that caused the redraw, or 0. */
export const BFM_DRAW_REASON = 1278;

// In the order of THEME_COLORS
export const COLOR_BG = 0;
export const COLOR_BGEDIT = 1;
export const COLOR_BGGADGET = 2;
export const COLOR_BG_HIGHLIGHT = 3;
export const COLOR_EDGEDK = 4;
export const COLOR_TEXT = 5;
export const COLOR_TEXT_LABEL = 6;
export const COLOR_TEXT_DISABLED = 7;
export const COLOR_TEXTFOCUS = 8;
export const COLOR_BG_SELECTED = 9;
export const COLOR_WARNING = 10;
export const COLOR_ERROR = 11;
/** As the background of text: none. */
export const COLOR_TRANS = -1;

// In the order of AREA_FONTS
export const FONT_DEFAULT = 0;
export const FONT_BOLD = 1;
export const FONT_MONOSPACED = 2;
export const FONT_BIG = 3;

export const DRAWTEXT_HALIGN_LEFT = 0;
export const DRAWTEXT_HALIGN_CENTER = 1;
export const DRAWTEXT_HALIGN_RIGHT = 2;
export const DRAWTEXT_VALIGN_TOP = 0;
export const DRAWTEXT_VALIGN_CENTER = 16;
export const DRAWTEXT_VALIGN_BOTTOM = 32;
