import { BaseLink } from '../../../shared/data/BaseLink';
import { expected } from '../../../shared/data/DataType';
import { isPlainArray } from '../../../shared/data/Plain';
import { param } from '../../../shared/description/param';
import { registerDataType } from '../../../shared/description/registerDataType';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DRIVERS } from '../../scene/nodes/branchKinds';
import { createNode } from '../../scene/nodes/createNode';
import { CTdriver } from '../../scene/types/nodeIds';
import { registerPlainType } from '../../scene/types/registerPlainType';
import { INFLUENCE } from '../influences';

/** A parameter that a formula reads. */
export interface DriverSource {
  /** Null for the scene itself, to which no link can be saved. */
  readonly node: BaseLink | null;
  readonly key: string;
  /** What the node was called when the formula was typed, for when it has gone. */
  readonly name: string;
}

const sourcesType = registerDataType<readonly DriverSource[]>({
  id: 1900032,
  name: 'org.plinth.sources',
  getDefault: () => [],
  copy: (sources) => sources,
  write: (sources) => sources.map(({ node, key, name }) => [node, key, name]),
  read: (plain) =>
    (isPlainArray(plain) ? plain : expected('a list of sources')).map((item) => {
      const [node, key, name] = isPlainArray(item) ? item : [];
      const isNode = node === null || node instanceof BaseLink;
      return isNode && typeof key === 'string' && typeof name === 'string'
        ? { node, key, name }
        : expected('a link, a key and a name');
    }),
});

export const DRIVER = {
  ...INFLUENCE,
  /** `{0}` stands for the first source. */
  formula: param.string(1001, 'formula', 'Formula'),
  sources: param.custom(sourcesType, 1002, 'sources', 'Sources'),
};

const DRIVER_TYPE = registerPlainType(CTdriver, 'driver', 'Driver', Object.values(DRIVER));

export function isDriver(node: BaseList2D): boolean {
  return node.getType() === CTdriver;
}

export function addDriver(
  node: BaseList2D,
  parameter: string,
  formula: string,
  sources: readonly DriverSource[],
  take: BaseList2D | null,
): BaseList2D {
  const driver = createNode(DRIVER_TYPE);
  driver.setAll(DRIVER, { parameter, formula, sources, take: BaseLink.to(take) });
  node.getBranch(DRIVERS).insertLast(driver);
  return driver;
}

export function sourceNode({ node }: DriverSource, doc: BaseDocument): BaseList2D | null {
  return node ? node.getLink(doc) : doc;
}
