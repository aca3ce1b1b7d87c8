import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Description } from '../../../shared/description/Description';
import type { BaseList2D } from '../../scene/BaseList2D';
import { isBaseParameterEnabled } from '../../scene/baseParameters';
import { readParameter } from '../../scene/parameterAccess';

/** Nodes that share a Description. There may be very many, so each is asked as little as can be. */
export class Family {
  private readonly restricted: BaseList2D[];

  private constructor(
    readonly description: Description,
    readonly members: readonly [BaseList2D, ...BaseList2D[]],
  ) {
    this.restricted = members.filter((node) => node.mayRestrictEdits());
  }

  static sort(nodes: readonly BaseList2D[]): Family[] {
    const families = new Map<Description, [BaseList2D, ...BaseList2D[]]>();
    for (const node of nodes) {
      const description = node.getDescription();
      const members = families.get(description);
      if (members) members.push(node);
      else families.set(description, [node]);
    }
    return [...families].map(([description, members]) => new Family(description, members));
  }

  isEnabled(root: DescEntry): boolean {
    return (
      isBaseParameterEnabled(this.members, root) &&
      this.restricted.every((node) => node.isEnabled(root))
    );
  }

  /** Nodes at their default share one value, so a large selection usually leaves few to compare. */
  valuesOf(root: DescEntry): GeData[] {
    const values: GeData[] = [];
    let last: GeData | undefined;
    for (const node of this.members) {
      const value = readParameter(node, root);
      if (value !== last) values.push((last = value));
    }
    return values;
  }
}
