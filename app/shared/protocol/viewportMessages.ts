export const VIEWPORT_MESSAGES = {};
