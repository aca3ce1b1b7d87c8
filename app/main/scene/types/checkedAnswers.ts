import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import type { Lens, LightSource } from '../../../shared/scene/optics';
import { DEFAULT_SURFACE, type Surface } from '../../../shared/scene/Surface';

// What a plugin answers goes on to the viewport and into exported files, so it is checked here, once.

const USUAL_LIGHT: LightSource = {
  kind: 'point',
  color: Vector.ONE,
  intensity: 1,
  range: 0,
  innerAngle: 0,
  outerAngle: Math.PI / 4,
  width: 1,
  height: 1,
  castsShadows: true,
  softness: 0.2,
};
const USUAL_LENS: Lens = {
  kind: 'perspective',
  fieldOfView: 0.7,
  height: 2,
  aspect: 0,
  near: 0.1,
  far: 1000,
};

export function checkedLight(given: LightSource | undefined): LightSource | undefined {
  return given && completed(given, USUAL_LIGHT, ['point', 'spot', 'directional', 'area']);
}

export function checkedLens(given: Lens | undefined): Lens | undefined {
  return given && completed(given, USUAL_LENS, ['perspective', 'orthographic']);
}

export function checkedSurface(given: Partial<Surface> | undefined): Surface {
  return completed(given ?? {}, DEFAULT_SURFACE, []);
}

/** Fields that are left out get their usual values; one of another kind than usual is an error. */
function completed<Answer extends object>(
  given: Partial<Answer>,
  usual: Answer,
  kinds: readonly unknown[],
): Answer {
  const fields = Object.entries(usual).map(([name, usualValue]: [string, unknown]) => {
    const value: unknown = given[name as keyof Answer] ?? usualValue;
    const fits = name === 'kind' ? kinds.includes(value) : isLike(value, usualValue);
    if (!fits) throw new PlinthError('invalid-argument', `its ${name} cannot be ${String(value)}`);
    return [name, value];
  });
  return Object.fromEntries(fields) as Answer;
}

function isLike(value: unknown, usual: unknown): boolean {
  if (usual instanceof Vector)
    return value instanceof Vector && value.toArray().every(Number.isFinite);
  if (typeof usual === 'number') return Number.isFinite(value);
  if (typeof usual !== 'object' || usual === null) return typeof value === typeof usual;
  return (
    typeof value === 'object' && value !== null && Object.keys(usual).every((key) => key in value)
  );
}
