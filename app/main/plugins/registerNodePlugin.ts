import path from 'node:path';
import { Filename } from '../../shared/data/Filename';
import type { DescEntry } from '../../shared/description/DescEntry';
import { findDescription, registerDescription } from '../../shared/description/descriptionRegistry';
import { param } from '../../shared/description/param';
import {
  enableSwitchFor,
  iconColorModeWith,
  LIST_BASE,
  MATERIAL_BASE,
  OBJECT_BASE,
  TAG_BASE,
} from '../scene/parameters/baseParameters';
import { MaterialData, NodeData, ObjectData, TagData } from '../scene/types/NodeData';
import * as ids from '../scene/types/nodeIds';
import { NodeType } from '../scene/types/NodeType';
import { nodeTypes } from '../scene/types/nodeTypes';
import { checkRegistration } from './checkRegistration';
import { currentPlugin, type PluginInfo } from './currentPlugin';
import { logForPlugin } from './pluginLog';
import { loadDescriptionResource } from './resources/loadDescriptionResource';

export interface NodePlugin<Data extends NodeData> {
  /** A number that no other type has. */
  readonly id: number;
  /** Names the type in saved scenes and on the command line, so it never changes. */
  readonly key: string;
  readonly name: string;
  /** A built-in icon's name, or an image file relative to the plugin's folder. */
  readonly icon?: string;
  /** More choices for the icon's colour, which the type answers in MSG_GETCUSTOMICON. */
  readonly iconColorModes?: readonly string[];
  /**
   * Parameters and groups beside those of the base type, or the name of a resource in the plugin's `res/description`.
   * Parameters outside a group go on the type's own tab.
   */
  readonly description?: readonly DescEntry[] | string;
  /** False keeps the type out of the Create menu. */
  readonly creatable?: boolean;
  /** The version of what `write` stores, handed to `read`. */
  readonly diskLevel?: number;
  readonly data?: new () => Data;
}

interface Family {
  readonly classification: number;
  readonly base: readonly DescEntry[];
  readonly ownGroup: readonly [id: number, label: string];
  readonly icon: string;
  readonly Data: new () => NodeData;
}

function registrar<Data extends NodeData>(family: Family): (type: NodePlugin<Data>) => void {
  return (type) => {
    checkRegistration(type);
    const {
      id,
      key,
      name,
      icon = family.icon,
      iconColorModes,
      description = [],
      creatable = true,
      diskLevel,
      data,
    } = type;
    const plugin = currentPlugin();
    const own = typeof description === 'string' ? readResource(description, plugin) : description;
    const entries = [
      ...family.base,
      ...enableSwitchFor(id, (data ?? family.Data).prototype as object, own),
      param.group(
        ...family.ownGroup,
        own.filter((entry) => !entry.isGroup),
        { open: true },
      ),
      ...own.filter((entry) => entry.isGroup),
      ...(iconColorModes ? [iconColorModeWith(iconColorModes)] : []),
    ];
    const image =
      path.extname(icon) === '' ? icon : new Filename(path.resolve(plugin?.folder ?? '', icon));
    const { classification } = family;
    const Data = data ?? family.Data;
    const nodeType = nodeTypes.register(
      new NodeType({
        id,
        key,
        name,
        icon: image,
        classification,
        entries,
        creatable,
        diskLevel,
        plugin,
        Data,
      }),
    );
    registerDescription({ name: key, id, entries: nodeType.description.roots });
  };
}

function readResource(name: string, plugin: PluginInfo | null): readonly DescEntry[] {
  const registered = findDescription(name);
  if (registered) return registered.entries;
  const { entries, warnings } = loadDescriptionResource(
    path.resolve(plugin?.folder ?? '', 'res'),
    name,
  );
  for (const warning of warnings) logForPlugin(plugin, 'warning', warning);
  return entries;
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

/** A plain node, for a plugin's own branches. */
export const registerNodePlugin = registrar<NodeData>({
  classification: ids.Tbaselist2d,
  base: LIST_BASE,
  ownGroup: [ids.ID_NODEPROPERTIES, 'Node'],
  icon: 'object',
  Data: NodeData,
});
