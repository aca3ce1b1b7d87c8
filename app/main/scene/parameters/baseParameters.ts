import { Vector } from '../../../shared/data/Vector';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { registerDescription } from '../../../shared/description/descriptionRegistry';
import { param } from '../../../shared/description/param';
import type { Parameter } from '../../../shared/description/Parameter';
import type { BaseList2D } from '../nodes/BaseList2D';
import * as ids from '../types/nodeIds';

export const OBJECT_ON = 0;
export const OBJECT_OFF = 1;
/** Follows the parent. */
export const OBJECT_UNDEF = 2;

export const ID_BASELIST_NAME = param.string(900, 'name', 'Name');

function visibility(id: number, key: string, label: string): Parameter<number> {
  const choices = [
    [OBJECT_UNDEF, 'Inherit'],
    [OBJECT_ON, 'On'],
    [OBJECT_OFF, 'Off'],
  ] as const;
  return param.cycle(id, key, label, choices, { tabs: true });
}

export const ID_BASEOBJECT_VISIBILITY_EDITOR = visibility(
  901,
  'editorVisibility',
  'Visible in Editor',
);
export const ID_BASEOBJECT_VISIBILITY_RENDER = visibility(
  902,
  'renderVisibility',
  'Visible in Render',
);
export const ID_LAYER_LINK = param.link(898, 'layer', 'Layer', {
  accept: [ids.Olayer],
  fixed: true,
});
const GENERATOR_FLAG = 906;
export const ID_BASEOBJECT_GENERATOR_FLAG = param.bool(GENERATOR_FLAG, 'enabled', 'Enabled', {
  default: true,
});

/** For the types that make a mesh, a spline or copies, or give light. A plugin that has taken the id or the key keeps it. */
export function enableSwitchFor(
  typeId: number,
  hooks: object,
  own: readonly DescEntry[],
): DescEntry[] {
  const entries = [...own];
  for (const entry of entries) entries.push(...entry.children);
  const isTaken = entries.some(
    ({ id, key }) => id.at(0).id === GENERATOR_FLAG || key === 'enabled',
  );
  const shows =
    ['getGeometry', 'getCurve', 'getCopies', 'getLight'].some((hook) => hook in hooks) ||
    typeId === ids.Oenvironment;
  return !isTaken && typeId !== ids.Opolygon && shows
    ? [param.group(ids.ID_BASELIST_GROUP, 'Basic', [ID_BASEOBJECT_GENERATOR_FLAG])]
    : [];
}

export function hasEnableSwitch(node: BaseList2D): boolean {
  return node.nodeType.findStoredParameter('enabled')?.entry.id.at(0).id === GENERATOR_FLAG;
}

export function isSwitchedOff(node: BaseList2D): boolean {
  return hasEnableSwitch(node) && !node.get(ID_BASEOBJECT_GENERATOR_FLAG);
}

export const ID_BASEOBJECT_REL_POSITION = param.vector(903, 'position', 'Position', {
  unit: 'meter',
});
export const ID_BASEOBJECT_REL_ROTATION = param.vector(904, 'rotation', 'Rotation', {
  unit: 'degree',
});
export const ID_BASEOBJECT_REL_SCALE = param.vector(905, 'scale', 'Scale', {
  default: Vector.ONE,
  step: 0.01,
});

export const TRANSFORM_IDS: readonly number[] = [
  ID_BASEOBJECT_REL_POSITION,
  ID_BASEOBJECT_REL_ROTATION,
  ID_BASEOBJECT_REL_SCALE,
].map(({ id }) => id.at(0).id);

export const ICON_COLOR_NONE = 0;
export const ICON_COLOR_CUSTOM = 1;

/** A type's own modes follow the two that all have. */
export function iconColorModeWith(ownModes: readonly string[]): Parameter<number> {
  const choices = ['Default', 'Custom', ...ownModes].map((label, value) => [value, label] as const);
  return param.cycle(1041670, 'iconColorMode', 'Icon Color Mode', choices, {
    shortLabel: 'Color Mode',
    tabs: true,
  });
}

export const ID_BASELIST_ICON_FILE = param.filename(1041668, 'iconFile', 'Icon File', {
  shortLabel: 'File',
});
export const ID_BASELIST_ICON_COLORIZE_MODE = iconColorModeWith([]);
export const ID_BASELIST_ICON_COLOR = param.color(1041671, 'iconColor', 'Icon Color', {
  shortLabel: 'Color',
  default: new Vector(1, 0.3, 0.1),
  min: 0,
  max: 1,
});

const ICON_GROUP = param.group(ids.ID_BASELIST_ICON_SETTINGS_GROUP, 'Icon', [
  ID_BASELIST_ICON_FILE,
  ID_BASELIST_ICON_COLORIZE_MODE,
  ID_BASELIST_ICON_COLOR,
]);

export function isBaseParameterEnabled(nodes: readonly BaseList2D[], { id }: DescEntry): boolean {
  return (
    id.at(0).id !== ID_BASELIST_ICON_COLOR.id.at(0).id ||
    nodes.every((node) => node.get(ID_BASELIST_ICON_COLORIZE_MODE) === ICON_COLOR_CUSTOM)
  );
}

export const LIST_BASE: readonly DescEntry[] = [
  param.group(ids.ID_BASELIST_GROUP, 'Basic', [ID_BASELIST_NAME]),
];

export const OBJECT_BASE: readonly DescEntry[] = [
  param.group(ids.ID_BASELIST_GROUP, 'Basic', [
    ID_BASELIST_NAME,
    ID_LAYER_LINK,
    ID_BASEOBJECT_VISIBILITY_EDITOR,
    ID_BASEOBJECT_VISIBILITY_RENDER,
    ICON_GROUP,
  ]),
  param.group(
    ids.ID_BASEOBJECT_GROUP1,
    'Coordinates',
    [ID_BASEOBJECT_REL_POSITION, ID_BASEOBJECT_REL_ROTATION, ID_BASEOBJECT_REL_SCALE],
    { open: true },
  ),
  param.group(ids.ID_OBJECTPROPERTIES, 'Object', [], { open: true }),
];

export const TAG_BASE: readonly DescEntry[] = [
  param.group(ids.ID_BASELIST_GROUP, 'Basic', [ID_BASELIST_NAME, ICON_GROUP]),
  param.group(ids.ID_TAGPROPERTIES, 'Tag', [], { open: true }),
];

export const MATERIAL_BASE: readonly DescEntry[] = [
  ...LIST_BASE,
  param.group(ids.ID_MATERIALPROPERTIES, 'Material', [], { open: true }),
];

// The names that resource files include them by.
registerDescription({ name: 'Obaselist', id: ids.Tbaselist2d, entries: LIST_BASE });
registerDescription({ name: 'Obase', id: ids.Obase, entries: OBJECT_BASE });
registerDescription({ name: 'Tbase', id: ids.Tbase, entries: TAG_BASE });
registerDescription({ name: 'Mbase', id: ids.Mbase, entries: MATERIAL_BASE });
