import { DEFAULT_SURFACE, type Surface } from '../../../shared/scene/Surface';
import { BaseList2D } from './BaseList2D';
import { checkedSurface } from '../types/checkedAnswers';
import type { MaterialData } from '../types/NodeData';
import { Mbase } from '../types/nodeIds';
import { requireNodeType } from '../types/nodeTypes';
import { askPlugin } from '../types/pluginCalls';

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
