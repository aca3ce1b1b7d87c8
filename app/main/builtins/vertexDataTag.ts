import {
  type BaseObject,
  BaseTag,
  expected,
  isPlainRecord,
  param,
  type Plain,
  registerDataType,
  registerTagPlugin,
} from '../sdk';
import { floatsFromPlain, floatsToPlain, listFromPlain } from './floatBytes';

/** Numbers for each vertex of one primitive, which Plinth does not draw. */
export interface VertexAttribute {
  readonly name: string;
  readonly part: number;
  readonly values: Float32Array;
}

const VERTEX_DATA_TAG = 1900064;

const vertexDataType = registerDataType<readonly VertexAttribute[]>({
  id: 1900065,
  name: 'org.plinth.vertexdata',
  mayLink: false,
  getDefault: () => [],
  copy: (attributes) => attributes,
  toText: (attributes) => [...new Set(attributes.map(({ name }) => name))].join(', '),
  write: (attributes) =>
    attributes.map((each) => ({ ...each, values: floatsToPlain(each.values) })),
  read: (plain) => listFromPlain(plain).map(readAttribute),
});

function readAttribute(plain: Plain): VertexAttribute {
  return isPlainRecord(plain) && typeof plain.name === 'string' && typeof plain.part === 'number'
    ? { name: plain.name, part: plain.part, values: floatsFromPlain(plain.values) }
    : expected('a vertex attribute');
}

const ATTRIBUTES = param.custom(vertexDataType, 1010, 'attributes', 'Attributes');

registerTagPlugin({
  id: VERTEX_DATA_TAG,
  key: 'vertex-data-tag',
  name: 'Vertex Data',
  description: [ATTRIBUTES],
  creatable: false,
});

export function addVertexDataTag(object: BaseObject, attributes: readonly VertexAttribute[]): void {
  const tag = BaseTag.alloc(VERTEX_DATA_TAG);
  tag.set(ATTRIBUTES, attributes);
  object.insertTag(tag, object.getTags().at(-1));
}

export function getVertexData(object: BaseObject): readonly VertexAttribute[] {
  return object.getTag(VERTEX_DATA_TAG)?.get(ATTRIBUTES) ?? [];
}
