import type { DescEntry } from '../../shared/description/DescEntry';
import { param } from '../../shared/description/param';
import { MATERIAL_BASE, OBJECT_BASE, TAG_BASE } from '../scene/baseParameters';
import { MaterialData, type NodeData, ObjectData, TagData } from '../scene/NodeData';
import * as ids from '../scene/nodeIds';
import { NodeType } from '../scene/NodeType';
import { nodeTypes } from '../scene/nodeTypes';

export interface NodePlugin<Data extends NodeData> {
  /** A number that no other type has. */
  readonly id: number;
  /** Names the type in saved scenes and on the command line, so it never changes. */
  readonly key: string;
  readonly name: string;
  readonly icon?: string;
  /** Parameters and groups, beside those of the base type. Parameters outside a group go on the type's own tab. */
  readonly description?: readonly DescEntry[];
  /** False keeps the type out of the Create menu. */
  readonly creatable?: boolean;
  readonly data?: new () => Data;
}

interface Family {
  readonly classification: number;
  readonly base: readonly DescEntry[];
  readonly ownGroup: readonly [id: number, label: string];
  readonly icon: string;
  readonly Data: new () => NodeData;
}

function registrar<Data extends NodeData>(family: Family): (plugin: NodePlugin<Data>) => void {
  return ({ id, key, name, icon = family.icon, description = [], creatable = true, data }) => {
    const loose = description.filter((entry) => !entry.isGroup);
    const groups = description.filter((entry) => entry.isGroup);
    const entries = [...family.base, param.group(...family.ownGroup, loose), ...groups];
    const { classification } = family;
    nodeTypes.register(
      new NodeType({
        id,
        key,
        name,
        icon,
        classification,
        entries,
        creatable,
        Data: data ?? family.Data,
      }),
    );
  };
}

export const registerObjectPlugin = registrar<ObjectData>({
  classification: ids.Obase,
  base: OBJECT_BASE,
  ownGroup: [ids.ID_OBJECTPROPERTIES, 'Object'],
  icon: 'object',
  Data: ObjectData,
});

export const registerTagPlugin = registrar<TagData>({
  classification: ids.Tbase,
  base: TAG_BASE,
  ownGroup: [ids.ID_TAGPROPERTIES, 'Tag'],
  icon: 'tag',
  Data: TagData,
});

export const registerMaterialPlugin = registrar<MaterialData>({
  classification: ids.Mbase,
  base: MATERIAL_BASE,
  ownGroup: [ids.ID_MATERIALPROPERTIES, 'Material'],
  icon: 'material',
  Data: MaterialData,
});
