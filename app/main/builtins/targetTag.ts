import {
  type Aim,
  type BaseTag,
  Obase,
  param,
  registerTagPlugin,
  TagData,
  Ttargetexpression,
  Vector,
} from '../sdk';

export const TARGET_TAG = {
  target: param.link(1001, 'target', 'Target', { accept: [Obase] }),
  up: param.vector(1002, 'up', 'Up', { default: new Vector(0, 1, 0), step: 0.1 }),
};

class TargetTag extends TagData {
  override getAim(tag: BaseTag): Aim | null {
    const target = tag.getDocument()?.findObject(tag.get(TARGET_TAG.target).marker);
    return target ? { target, up: tag.get(TARGET_TAG.up) } : null;
  }
}

registerTagPlugin({
  id: Ttargetexpression,
  key: 'target-tag',
  name: 'Target Tag',
  icon: 'target',
  description: Object.values(TARGET_TAG),
  data: TargetTag,
});
