export const PREVIEW_SIDE = 128;
