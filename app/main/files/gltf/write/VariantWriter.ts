import type { Document, Material, Primitive } from '@gltf-transform/core';
import { KHRMaterialsVariants, type Mapping, type Variant } from '@gltf-transform/extensions';
import { itemAt } from '../../models/damaged';

/** Writes KHR_materials_variants. */
export class VariantWriter {
  private readonly variants: Variant[];

  constructor(
    private readonly document: Document,
    names: readonly string[],
  ) {
    this.variants = names.map((name) => this.extension.createVariant(name));
  }

  /** `materials` are by variant, and undefined where it leaves the primitive alone. */
  write(primitive: Primitive, materials: readonly (Material | undefined)[]): void {
    const mappings = new Map<Material, Mapping>();
    for (const [at, material] of materials.entries()) {
      if (!material) continue;
      const mapping = mappings.get(material) ?? this.extension.createMapping();
      mappings.set(material, mapping.setMaterial(material).addVariant(itemAt(this.variants, at)));
    }
    if (mappings.size === 0) return;
    const list = this.extension.createMappingList();
    for (const mapping of mappings.values()) list.addMapping(mapping);
    primitive.setExtension(list.extensionName, list);
  }

  /** Made on first use, so that a file without variants does not name it. */
  private get extension(): KHRMaterialsVariants {
    return this.document.createExtension(KHRMaterialsVariants);
  }
}
