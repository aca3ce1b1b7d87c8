import { type Look, packMarkers, type ViewPatch } from '../../../shared/protocol/viewportMessages';

interface Group {
  readonly look: Look;
  readonly markers: number[];
}

/** Sorts objects by what they show, so that each look is sent once. */
export class LookGroups {
  private readonly groups = new Map<string | number, Group>();

  add(marker: number, look: Look): void {
    const key = look.copies ? `copies of ${marker}` : keyOf(look);
    const group = this.groups.get(key);
    if (group) group.markers.push(marker);
    else this.groups.set(key, { look, markers: [marker] });
  }

  pack(): ViewPatch['looks'] {
    return [...this.groups.values()].map(({ look, markers }) => ({
      look,
      objects: packMarkers(markers),
    }));
  }
}

/** Nearly every look is a mesh or nothing, and needs no JSON. */
function keyOf(look: Look): string | number {
  if (look.light ?? look.lens ?? look.environment) return JSON.stringify(look);
  const { mesh } = look;
  if (!mesh) return '';
  return mesh.materials.some(Boolean) ? `${mesh.geometry} ${mesh.materials.join()}` : mesh.geometry;
}
