import {
  type BaseObject,
  type DescID,
  ID_BASEOBJECT_REL_POSITION,
  ID_BASEOBJECT_REL_ROTATION,
  type LightSource,
  MSG_MENUPREPARE,
  type NodeMessage,
  ObjectData,
  Olight,
  param,
  registerObjectPlugin,
  Vector,
} from '../sdk';

export const LightKind = { POINT: 0, SPOT: 1, DIRECTIONAL: 2, AREA: 3 } as const;

export const USUAL_SOFTNESS = 0.2;

const KIND_NAMES = ['point', 'spot', 'directional', 'area'] as const;
const CONE = { min: 0, max: Math.PI / 2, unit: 'degree', slider: true } as const;
const SIDE = { default: 1, min: 0.0001, unit: 'meter' } as const;

export const LIGHT = {
  kind: param.cycle(1000, 'kind', 'Type', [
    [LightKind.POINT, 'Point'],
    [LightKind.SPOT, 'Spot'],
    [LightKind.DIRECTIONAL, 'Directional'],
    [LightKind.AREA, 'Area'],
  ]),
  color: param.color(1001, 'color', 'Color', { default: Vector.ONE, min: 0, max: 1 }),
  intensity: param.real(1002, 'intensity', 'Intensity', { default: 5, min: 0, slider: [0, 50] }),
  range: param.real(1003, 'range', 'Range', { min: 0, unit: 'meter' }),
  innerAngle: param.real(1004, 'innerAngle', 'Inner Angle', CONE),
  outerAngle: param.real(1005, 'outerAngle', 'Outer Angle', { ...CONE, default: Math.PI / 4 }),
  width: param.real(1006, 'width', 'Width', SIDE),
  height: param.real(1007, 'height', 'Height', SIDE),
  castsShadows: param.bool(1008, 'shadows', 'Shadows', { default: true }),
  softness: param.real(1009, 'softness', 'Softness', {
    default: USUAL_SOFTNESS,
    min: 0,
    max: 1,
    unit: 'percent',
    slider: true,
  }),
};

/** At the origin a new light would be inside the first object. */
const NEW_POSITION = new Vector(-0.7, 1.4, 0.9);

class Light extends ObjectData {
  override message(object: BaseObject, message: NodeMessage): void {
    if (message.type !== MSG_MENUPREPARE) return;
    const { x, y, z } = NEW_POSITION;
    const towardsOrigin = new Vector(-Math.atan2(y, Math.hypot(x, z)), Math.atan2(x, z), 0);
    object.set(ID_BASEOBJECT_REL_POSITION, NEW_POSITION);
    object.set(ID_BASEOBJECT_REL_ROTATION, towardsOrigin);
  }

  override getLight(object: BaseObject): LightSource {
    const { kind, innerAngle, ...rest } = object.getAll(LIGHT);
    return { ...rest, kind: KIND_NAMES[kind], innerAngle: Math.min(innerAngle, rest.outerAngle) };
  }

  override getDEnabling(object: BaseObject, id: DescID): boolean {
    const kind = object.get(LIGHT.kind);
    if (id.equals(LIGHT.innerAngle.id) || id.equals(LIGHT.outerAngle.id))
      return kind === LightKind.SPOT;
    if (id.equals(LIGHT.width.id) || id.equals(LIGHT.height.id)) return kind === LightKind.AREA;
    if (id.equals(LIGHT.softness.id))
      return kind !== LightKind.AREA && object.get(LIGHT.castsShadows);
    return !id.equals(LIGHT.range.id) || kind === LightKind.POINT || kind === LightKind.SPOT;
  }
}

registerObjectPlugin({
  id: Olight,
  key: 'light',
  name: 'Light',
  icon: 'light',
  description: Object.values(LIGHT),
  data: Light,
});
