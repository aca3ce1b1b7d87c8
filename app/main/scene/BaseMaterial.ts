import { DEFAULT_SURFACE, type Surface } from '../../shared/scene/Surface';
import { BaseList2D } from './BaseList2D';
import { checkedSurface } from './checkedAnswers';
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
    return (
      askPlugin(this, 'getSurface', () => checkedSurface(this.nodeData.getSurface?.(this))) ??
      DEFAULT_SURFACE
    );
  }

  /** @internal */
  override acceptsChild(): boolean {
    return false;
  }
}
