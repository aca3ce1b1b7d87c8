// The message ids that plugins see too. They are apart from their schemas, so that the SDK's types need no other package.

/** Opens an undo step; all that follows until BFM_INTERACTEND is part of it. */
export const BFM_INTERACTSTART = 100;
export const BFM_INTERACTEND = 101;
/** A gadget was changed. */
export const BFM_ACTION = 102;
/** A window or a dialog is ready to be filled. */
export const BFM_INIT = 200;
/** The user wants to close a dialog. */
export const BFM_CHECKCLOSE = 905;
/** Sets the window's status bar, a scroll group's, or a progress bar. */
export const BFM_SETSTATUSBAR = 208;

// The styles of a multi-line field
export const DR_MULTILINE_MONOSPACED = 1;
/** JavaScript and TypeScript. */
export const DR_MULTILINE_SYNTAXCOLOR = 2;
export const DR_MULTILINE_STATUSBAR = 4;
export const DR_MULTILINE_HIGHLIGHTLINE = 8;
export const DR_MULTILINE_READONLY = 16;
export const DR_MULTILINE_WORDWRAP = 32;
/** Something is dragged over, or dropped on, the window, a dialog or a user area. */
export const BFM_DRAGRECEIVE = 207;
