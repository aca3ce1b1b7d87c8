import type { Vector } from '../../data/Vector';
import type { Curve } from '../Curve';
import { cleanCurve, pointAt, spread } from './polylines';

/**
 * A smooth curve through the points, with `steps` between each two. Its handles follow the length of their own
 * span, so unevenly spaced points make no loops.
 */
export function smoothThrough(curve: Curve, steps: number): Curve {
  return cleanCurve(curve).map(({ points, isClosed }) => {
    if (points.length < 3) return { points, isClosed };
    const last = points.length - 1;
    const chord = (index: number): Vector => pointAt(points, index + 1).sub(pointAt(points, index));
    const heading = (index: number): Vector => chord(index).getNormalized();
    const between = (index: number): Vector =>
      heading(index - 1)
        .add(heading(index))
        .getNormalized();
    const tangent = (index: number): Vector => {
      if (isClosed || (index > 0 && index < last)) return between(index);
      // A free end does not bend.
      const [span, neighbour] = index === 0 ? [0, 1] : [last - 1, last - 1];
      return heading(span).scale(1.5).sub(between(neighbour).scale(0.5));
    };
    const smooth = points.flatMap((from, index) => {
      if (index === last && !isClosed) return [from];
      const span = chord(index);
      const leaving = tangent(index).scale(span.getLength());
      const arriving = tangent(index + 1).scale(span.getLength());
      return spread(0, 1, steps)
        .slice(0, -1)
        .map((t) =>
          from
            .add(span.scale(t * t * (3 - 2 * t)))
            .add(leaving.scale(t * (1 - t) ** 2))
            .sub(arriving.scale(t * t * (1 - t))),
        );
    });
    return { points: smooth, isClosed };
  });
}
