import { countOf } from '../../../shared/countOf';
import { PlinthError } from '../../../shared/PlinthError';

const SQUARE_SIDE = 16384;

/** The limit is on the area, so a panorama may be wider than the largest square. */
export function checkPixelLimit(width: number, height: number): void {
  const limit = SQUARE_SIDE ** 2;
  if (width * height <= limit) return;
  throw new PlinthError(
    'limit',
    `at ${width} x ${height} it is over the limit of ${countOf(limit, 'pixel')} (${SQUARE_SIDE} x ${SQUARE_SIDE})`,
  );
}
