import {
  type BaseTag,
  type DescID,
  ID_BASEOBJECT_REL_POSITION,
  ID_BASEOBJECT_REL_ROTATION,
  ID_BASEOBJECT_REL_SCALE,
  param,
  registerTagPlugin,
  TagData,
  Tprotection,
} from '../sdk';

export const PROTECTION_TAG = {
  position: param.bool(1000, 'lockPosition', 'Lock Position', { default: true }),
  rotation: param.bool(1001, 'lockRotation', 'Lock Rotation', { default: true }),
  scale: param.bool(1002, 'lockScale', 'Lock Scale', { default: true }),
};

const LOCKS = [
  [ID_BASEOBJECT_REL_POSITION, PROTECTION_TAG.position],
  [ID_BASEOBJECT_REL_ROTATION, PROTECTION_TAG.rotation],
  [ID_BASEOBJECT_REL_SCALE, PROTECTION_TAG.scale],
] as const;

class ProtectionTag extends TagData {
  override isProtecting(tag: BaseTag, id: DescID): boolean {
    return LOCKS.some(([locked, lock]) => id.equals(locked.id) && tag.get(lock));
  }
}

registerTagPlugin({
  id: Tprotection,
  key: 'protection-tag',
  name: 'Protection Tag',
  icon: 'protection',
  description: Object.values(PROTECTION_TAG),
  data: ProtectionTag,
});
