import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Description } from '../../../shared/description/Description';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { isBaseParameterEnabled } from '../../scene/parameters/baseParameters';
import { readParameter } from '../../scene/parameters/parameterAccess';
import { mayHaveOrigin } from './originView';

/** Nodes that share a Description. There may be very many, so each is asked as little as can be. */
export class Family {
  private readonly restricted: BaseList2D[] = [];
  /** Those whose values may come from elsewhere than their container. */
  private readonly computed: BaseList2D[] = [];
  /** What any of the others has stored. For every other id they all have the default. */
  private readonly storedIds: number[] = [];
  private firstPlain: BaseList2D | null = null;

  private constructor(
    readonly description: Description,
    readonly members: readonly [BaseList2D, ...BaseList2D[]],
  ) {
    for (const node of members) {
      if (node.mayRestrictEdits()) this.restricted.push(node);
      if (mayHaveOrigin(node) || node.nodeData.getDParameter) this.computed.push(node);
      else this.notePlain(node);
    }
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

  get mayHaveOrigins(): boolean {
    return this.computed.length > 0;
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
    const isStored = this.storedIds.includes(root.id.at(0).id);
    for (const node of isStored ? this.members : this.computed.concat(this.firstPlain ?? [])) {
      const value = readParameter(node, root);
      if (value !== last) values.push((last = value));
    }
    return values;
  }

  private notePlain(node: BaseList2D): void {
    const { data } = node;
    this.firstPlain ??= node;
    for (let index = 0; index < data.storedValues.length; index++) {
      const id = data.getIndexId(index);
      if (!this.storedIds.includes(id)) this.storedIds.push(id);
    }
  }
}
