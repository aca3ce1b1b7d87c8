import { defineEnum, defineFlags, type EnumValue } from '../../shared/lifetime/defineEnum';
import { codeOf, type ErrorCode } from '../../shared/PlinthError';

/** For `setData`: how many of the bitmap's pixels a user area draws on each of its own. */
export const BASEBITMAP_DATA_GUIPIXELRATIO = 1003;

export const PIXELCNT = defineFlags('PIXELCNT', { NONE: 0, DITHERING: 1, APPLYALPHA: 4 });

export const SAVEBIT = defineFlags('SAVEBIT', {
  NONE: 0,
  ALPHA: 1,
  MULTILAYER: 2,
  USE16BITCHANNELS: 8,
  GREYSCALE: 16,
  USE32BITCHANNELS: 128,
});

export const IMAGERESULT = defineEnum('IMAGERESULT', {
  NOTEXISTING: -1,
  WRONGTYPE: -2,
  OUTOFMEMORY: -3,
  FILEERROR: -4,
  FILESTRUCTURE: -5,
  MISC_ERROR: -6,
  PARAM_ERROR: -7,
  THREADCANCELED: -8,
});

export type ImageResult = EnumValue<typeof IMAGERESULT>;

const RESULTS: Readonly<Record<ErrorCode, ImageResult>> = {
  'not-found': IMAGERESULT.NOTEXISTING,
  'wrong-format': IMAGERESULT.WRONGTYPE,
  limit: IMAGERESULT.OUTOFMEMORY,
  io: IMAGERESULT.FILEERROR,
  damaged: IMAGERESULT.FILESTRUCTURE,
  'invalid-argument': IMAGERESULT.PARAM_ERROR,
  'illegal-state': IMAGERESULT.PARAM_ERROR,
  cancelled: IMAGERESULT.THREADCANCELED,
  freed: IMAGERESULT.MISC_ERROR,
  unexpected: IMAGERESULT.MISC_ERROR,
};

/** The cause of whatever a bitmap function threw. */
export function imageResultOf(error: unknown): ImageResult {
  return RESULTS[codeOf(error)];
}
