import { DEFAULT_SURFACE, type Surface } from '../../shared/scene/Surface';
import { BaseList2D } from './BaseList2D';
import type { MaterialData } from './NodeData';
import { Mbase } from './nodeIds';
import { requireNodeType } from './nodeTypes';

export class BaseMaterial extends BaseList2D {
  /** @internal */
  declare readonly nodeData: MaterialData;

  static alloc(type: number | string): BaseMaterial {
    return new BaseMaterial(requireNodeType(type, Mbase, 'material'));
  }

  getSurface(): Surface {
    return this.nodeData.getSurface?.(this) ?? DEFAULT_SURFACE;
  }

  /** @internal */
  override acceptsChild(): boolean {
    return false;
  }
}
