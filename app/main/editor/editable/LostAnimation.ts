import { DRIVER, isDriver, sourceNode } from '../../animation/drivers/drivers';
import { INFLUENCE, isInfluence, parameterLabelOf } from '../../animation/influences';
import { isTrack } from '../../animation/keys/tracks';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { listWithBranches, topmost } from '../../scene/nodes/walk';

/** Made before objects are replaced, it tells afterwards which overrides, tracks and drivers did not last. */
export class LostAnimation {
  private readonly names = new Map<BaseList2D, string>();

  constructor(
    private readonly doc: BaseDocument,
    objects: readonly BaseList2D[],
  ) {
    const nodes = topmost(objects).flatMap(listWithBranches);
    const readers = nodes.flatMap((node) => doc.getLinkUsers(node)).filter(isDriver);
    for (const influence of [...nodes.filter(isInfluence), ...readers])
      if (!this.problemOf(influence)) this.names.set(influence, this.describe(influence));
  }

  list(): string[] {
    return [...this.names].flatMap(([influence, name]) => {
      const problem = this.problemOf(influence);
      return problem ? `${name} ${problem}` : [];
    });
  }

  private problemOf(influence: BaseList2D): string | null {
    if (influence.document !== this.doc) return 'was removed';
    const sources = isDriver(influence) ? influence.get(DRIVER.sources) : [];
    const isBroken = sources.some(
      (source) => !sourceNode(source, this.doc)?.getDescription().find(source.key),
    );
    return isBroken ? 'has lost its source' : null;
  }

  private describe(influence: BaseList2D): string {
    const host = influence.getParent();
    const kind = isDriver(influence) ? 'formula' : isTrack(influence) ? 'track' : 'override';
    const label = parameterLabelOf(influence);
    const take = influence.get(INFLUENCE.take).getLink(this.doc);
    return `${host?.getName()}: the ${kind} of ${label}${take ? ` in ${take.describe()}` : ''}`;
  }
}
