import {
  BaseLink,
  type BaseMaterial,
  type BaseObject,
  BaseTag,
  type MaterialAssignment,
  Mbase,
  param,
  registerTagPlugin,
  TagData,
  Ttexture,
} from '../sdk';

export const MATERIAL_TAG = {
  material: param.link(1010, 'material', 'Material', { accept: [Mbase] }),
  /** Counted from 1; 0 is the whole object. */
  part: param.integer(1011, 'part', 'Part (0 for all)', { min: 0 }),
};

class MaterialTag extends TagData {
  override getMaterialAssignment(tag: BaseTag): MaterialAssignment | null {
    const material = tag.getDocument()?.findMaterial(tag.get(MATERIAL_TAG.material).marker);
    const part = tag.get(MATERIAL_TAG.part);
    return material ? { material, part: part === 0 ? null : part - 1 } : null;
  }
}

registerTagPlugin({
  id: Ttexture,
  key: 'material-tag',
  name: 'Material Tag',
  icon: 'material',
  description: Object.values(MATERIAL_TAG),
  creatable: false,
  data: MaterialTag,
});

/** Adds a tag that puts the material on one primitive of the object, or on all. */
export function addMaterialTag(
  object: BaseObject,
  material: BaseMaterial | null,
  part: number | null = null,
): BaseTag {
  const tag = BaseTag.alloc(Ttexture);
  tag.setAll(MATERIAL_TAG, { material: BaseLink.to(material), part: part === null ? 0 : part + 1 });
  object.insertTag(tag, object.getTags().at(-1));
  return tag;
}
