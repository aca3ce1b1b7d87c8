import { DescEntry } from '../../../shared/description/DescEntry';
import { findDescription } from '../../../shared/description/descriptionRegistry';
import { param } from '../../../shared/description/param';
import * as base from '../../scene/parameters/baseParameters';
import * as nodeIds from '../../scene/types/nodeIds';
import { nodeTypes } from '../../scene/types/nodeTypes';
import { spareId } from './spareId';

/** The SDK's numbers for what Plinth has no constant of its own. */
const SDK_SYMBOLS = {
  NOTOK: -1,
  Xbase: 5707,
  VPbase: 5709,
  CTbase: 5350,
  Ospline: 5101,
  Osky: 5105,
  Oinstance: 5126,
  Opoint: 5156,
  Oplatonic: 5161,
  Ocone: 5162,
  Otorus: 5163,
  Odisc: 5164,
  Otube: 5165,
  Opyramid: 5167,
  Ocylinder: 5170,
  Ocapsule: 5171,
  Tphong: 5612,
  Tdisplay: 5613,
  Tprotection: 5629,
  Tuvw: 5671,
  Tpolygonselection: 5673,
  Tpointselection: 5674,
  Ttargetexpression: 5676,
  Tvertexmap: 5682,
  Xbitmap: 5833,
  ID_SHADERPROPERTIES: 805,
  ID_LAYER_LINK: 898,
  ID_BASEOBJECT_VISIBILITY_RENDER: 902,
  ID_BASEOBJECT_GENERATOR_FLAG: 906,
  ID_BASEOBJECT_USECOLOR: 907,
  ID_BASEOBJECT_COLOR: 908,
  ID_BASEOBJECT_XRAY: 909,
  ID_BASEOBJECT_GLOBAL_POSITION: 910,
  ID_BASEOBJECT_GLOBAL_ROTATION: 911,
  ID_BASEOBJECT_FROZEN_POSITION: 917,
  ID_BASEOBJECT_FROZEN_ROTATION: 918,
  ID_BASEOBJECT_FROZEN_SCALE: 919,
  ID_BASEOBJECT_ABS_POSITION: 925,
  ID_BASEOBJECT_ABS_ROTATION: 926,
  ID_BASEOBJECT_ABS_SCALE: 927,
  ID_BASEOBJECT_ROTATION_ORDER: 928,
  EXPRESSION_PRIORITY: 1000998,
  EXPRESSION_ENABLE: 1000999,
  PRIM_CUBE_LEN: 1100,
  PRIM_CUBE_SUBX: 1102,
  PRIM_CUBE_SUBY: 1103,
  PRIM_CUBE_SUBZ: 1104,
  PRIM_SPHERE_RAD: 1110,
  PRIM_SPHERE_SUB: 1111,
  PRIM_PLANE_WIDTH: 1230,
  PRIM_PLANE_HEIGHT: 1231,
};

interface Base {
  readonly names: readonly string[];
  readonly parent?: string;
  /** The groups that files reopen: labels by symbol. */
  readonly groups?: Readonly<Record<string, string>>;
}

/** These hold groups only: their parameters drive features that Plinth does not have. */
const BASES: readonly Base[] = [
  {
    names: [
      'Mpreview',
      'Massign',
      'Millum',
      'Oprimitiveaxis',
      'Osplineprimitive',
      'Oedeformer_panel',
      'Ofalloff_panel',
    ],
  },
  { names: ['Opoint', 'Ospline'], parent: 'Obase' },
  { names: ['Texpression'], parent: 'Tbase' },
  { names: ['Xbase'], parent: 'Obaselist', groups: { ID_SHADERPROPERTIES: 'Shader' } },
  { names: ['VPbase'], parent: 'Obaselist', groups: { ID_VIDEOPOSTPROPERTIES: 'Effect' } },
  { names: ['CTbase'], parent: 'Obaselist', groups: { ID_CTRACK_PROPERTIES: 'Track' } },
  { names: ['CKbase'], groups: { ID_CKEY_PROPERTIES: 'Key' } },
  { names: ['Fbase'], groups: { ID_FILTERPROPERTIES: 'Options' } },
  { names: ['ToolBase'], groups: { MDATA_MAINGROUP: 'Options', MDATA_COMMANDGROUP: 'Tool' } },
  {
    names: ['GVbase'],
    parent: 'Obaselist',
    groups: { ID_GVPROPERTIES: 'Node', ID_GVPORTS: 'Ports' },
  },
  {
    names: ['Obaseeffector'],
    parent: 'Obase',
    groups: {
      ID_MG_BASEEFFECTOR_GROUPEFFECTOR: 'Effector',
      ID_MG_BASEEFFECTOR_GROUPPARAMETER: 'Parameter',
    },
  },
];

const SYMBOLS = new Map<string, number>([
  ...BASES.flatMap(({ groups = {} }) =>
    Object.keys(groups).map((name) => [name, spareId(name)] as const),
  ),
  ...Object.entries({ ...SDK_SYMBOLS, ...nodeIds, ...base }).flatMap(
    ([name, value]: [string, unknown]) => {
      const id = value instanceof DescEntry ? value.id.at(0).id : value;
      return typeof id === 'number' ? [[name, id] as const] : [];
    },
  ),
  ['Obaselist', nodeIds.ID_BASELIST_GROUP],
]);

export function builtinSymbol(symbol: string): number | undefined {
  return SYMBOLS.get(symbol);
}

/** What `INCLUDE name` brings when the plugin has no such file. Letter case does not count. */
export function builtinInclude(name: string): readonly DescEntry[] | undefined {
  const matches = (other: string): boolean => other.toLowerCase() === name.toLowerCase();
  const typeId = Object.entries(nodeIds).find(([symbol]) => matches(symbol))?.[1];
  const registered =
    findDescription(name) ??
    (typeof typeId === 'number' ? nodeTypes.find(typeId)?.spec : undefined);
  if (registered) return registered.entries;
  const found = BASES.find(({ names }) => names.some(matches));
  if (!found) return undefined;
  const groups = Object.entries(found.groups ?? {}).map(([symbol, label]) =>
    param.group(builtinSymbol(symbol) ?? 0, label, [], { open: true }),
  );
  return [...(found.parent ? (builtinInclude(found.parent) ?? []) : []), ...groups];
}
