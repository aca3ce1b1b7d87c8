import type { ObjectSwitch, SwitchState } from '../../../shared/protocol/objectMessages';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import * as base from '../../scene/parameters/baseParameters';

const DOTS = {
  editor: base.ID_BASEOBJECT_VISIBILITY_EDITOR,
  render: base.ID_BASEOBJECT_VISIBILITY_RENDER,
};
const DOT_VALUES = { inherit: base.OBJECT_UNDEF, off: base.OBJECT_OFF, on: base.OBJECT_ON };

export const SWITCH_LABELS: Readonly<Record<ObjectSwitch, string>> = {
  editor: 'Editor Visibility',
  render: 'Render Visibility',
  enabled: 'Enable or Disable',
};

export function readSwitches(object: BaseObject): Record<ObjectSwitch, SwitchState | null> {
  const dot = (name: keyof typeof DOTS): SwitchState => {
    const value = object.get(DOTS[name]);
    return value === base.OBJECT_ON ? 'on' : value === base.OBJECT_OFF ? 'off' : 'inherit';
  };
  const enabled = base.isSwitchedOff(object) ? 'off' : 'on';
  return {
    editor: dot('editor'),
    render: dot('render'),
    enabled: base.hasEnableSwitch(object) ? enabled : null,
  };
}

export function setSwitch(object: BaseObject, name: ObjectSwitch, state: SwitchState): void {
  if (name !== 'enabled') object.set(DOTS[name], DOT_VALUES[state]);
  else if (base.hasEnableSwitch(object))
    object.set(base.ID_BASEOBJECT_GENERATOR_FLAG, state !== 'off');
}
