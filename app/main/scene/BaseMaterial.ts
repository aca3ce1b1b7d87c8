import { DEFAULT_SURFACE, type Surface } from '../../shared/scene/Surface';
import { BaseList2D } from './BaseList2D';
import type { MaterialData } from './NodeData';
import { Mbase } from './nodeIds';
import { requireNodeType } from './nodeTypes';
import { askPlugin } from './pluginCalls';

export class BaseMaterial extends BaseList2D {
  /** @internal */
  declare nodeData: MaterialData;

  static alloc(type: number | string): BaseMaterial {
    return new BaseMaterial(requireNodeType(type, Mbase, 'material')).start();
  }

  getSurface(): Surface {
    return {
      ...DEFAULT_SURFACE,
      ...askPlugin(this, 'getSurface', () => this.nodeData.getSurface?.(this)),
    };
  }

  /** @internal */
  override acceptsChild(): boolean {
    return false;
  }
}
