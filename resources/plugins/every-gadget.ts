// An object with a parameter of every kind. Copy it into your plugin folder, then choose Create > Every Gadget.
import {
  BaseContainer,
  type BaseObject,
  ColorA,
  CUSTOMGUI_CYCLEBUTTON,
  CUSTOMGUI_REALSLIDERONLY,
  dateTimeType,
  DESC_CYCLEICONS,
  gradientType,
  ID_OBJECTPROPERTIES,
  Mbase,
  MSG_DESCRIPTION_COMMAND,
  MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION,
  MSG_DESCRIPTION_GETBITMAP,
  MSG_DESCRIPTION_POPUP,
  type NodeMessage,
  Obase,
  ObjectData,
  objectListType,
  Ocube,
  Olight,
  Osphere,
  param,
  registerObjectPlugin,
  splineType,
  textureType,
  Vector,
} from 'plinth';

const FRACTION = { default: 0.35, min: 0, max: 1, unit: 'percent' } as const;
const FINISHES = [
  [0, 'Matte'],
  [1, 'Satin'],
  [2, 'Gloss'],
] as const;

const count = param.integer(1000, 'count', 'Count', {
  default: 3,
  min: 0,
  max: 100,
  slider: [0, 10],
});
// The id -1 with no label is a separator, and a node type's id stands for its icon.
const shape = param.cycle(1001, 'shape', 'Shape', [
  [0, 'Cube'],
  [1, 'Sphere'],
  [-1, ''],
  [2, 'Light'],
]);
const icons = new BaseContainer();
[Ocube, Osphere, Olight].forEach((type, choice) => icons.setInt32(choice, type));
shape.settings.setContainer(DESC_CYCLEICONS, icons);

class EveryGadget extends ObjectData {
  override message(object: BaseObject, message: NodeMessage): boolean {
    switch (message.type) {
      case MSG_DESCRIPTION_COMMAND:
        object.set(count, object.get(count) + 1);
        break;
      case MSG_DESCRIPTION_GETBITMAP:
        message.image = 'cube';
        break;
      case MSG_DESCRIPTION_POPUP:
        if (message.chosen !== null) object.set(count, message.chosen);
        else message.items.push({ id: 1, label: 'One' }, { id: 12, label: 'A Dozen' });
        break;
      case MSG_DESCRIPTION_CUSTOMGUI_NOTIFICATION:
        console.log(`Selected knot ${message.data.getFloat(0) + 1}`);
        break;
    }
    return true;
  }
}

registerObjectPlugin({
  id: 1_000_004,
  key: 'example.every-gadget',
  name: 'Every Gadget',
  data: EveryGadget,
  description: [
    param.group(ID_OBJECTPROPERTIES, 'Object', [
      count,
      param.real(1002, 'length', 'Length', { default: 1, min: 0, unit: 'meter' }),
      param.real(1003, 'wear', 'Wear', { ...FRACTION, slider: true }),
      param.real(1004, 'blend', 'Blend', { ...FRACTION, customGui: CUSTOMGUI_REALSLIDERONLY }),
      param.time(1005, 'delay', 'Delay'),
      param.vector(1006, 'size', 'Size', { default: Vector.ONE, unit: 'meter' }),
      param.matrix(1007, 'frame', 'Frame'),
    ]),
    param.group(2000, 'Choices', [
      param.bool(2001, 'solid', 'Solid'),
      shape,
      param.cycle(2002, 'finish', 'Finish', FINISHES, { tabs: true }),
      param.cycle(2003, 'coat', 'Coat', FINISHES, { customGui: CUSTOMGUI_CYCLEBUTTON }),
      param.separator(2004),
      param.button(2005, 'addOne', 'Add One'),
      param.button(2006, 'addCube', 'Add a Cube', { bitmap: true }),
      param.popup(2007, 'amounts', 'Amounts'),
    ]),
    param.group(3000, 'Text', [
      param.string(3001, 'title', 'Title'),
      param.string(3002, 'notes', 'Notes', { multiLine: true }),
      param.custom(dateTimeType, 3003, 'due', 'Due'),
      param.filename(3004, 'sheet', 'Sheet'),
      param.custom(textureType, 3005, 'decal', 'Decal'),
      param.staticText(3006, 'about', 'About', { default: 'One parameter of every kind' }),
    ]),
    param.group(4000, 'Look', [
      param.color(4001, 'fabric', 'Fabric', { default: new Vector(0.694, 0.168, 0.024) }),
      param.colorA(4002, 'tint', 'Tint', { default: new ColorA(0.1, 0.3, 1, 0.5) }),
      param.custom(gradientType, 4003, 'ramp', 'Ramp'),
      param.custom(splineType, 4004, 'falloff', 'Falloff'),
    ]),
    param.group(5000, 'Links', [
      param.link(5001, 'lookAt', 'Look At', { accept: [Obase] }),
      param.link(5002, 'paint', 'Paint', { accept: [Mbase] }),
      param.custom(objectListType, 5003, 'members', 'Members', { accept: [Obase] }),
    ]),
  ],
});
