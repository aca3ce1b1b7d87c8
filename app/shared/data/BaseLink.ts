/** Whatever a link can point at. A marker is unique in the running process and is never saved. */
export interface LinkTarget {
  readonly marker: number;
}

/** What a link is resolved against: a document. */
export interface LinkScope<Node, ObjectNode = Node, MaterialNode = Node> {
  findNode(marker: number, instanceOf?: number): Node | null;
  findObject(marker: number): ObjectNode | null;
  findMaterial(marker: number): MaterialNode | null;
}

/** A weak reference to a node. It reads as null while its target is out of the document. */
export class BaseLink {
  static readonly EMPTY = new BaseLink(0);

  constructor(readonly marker: number) {}

  static to(target: LinkTarget | null): BaseLink {
    return target ? new BaseLink(target.marker) : BaseLink.EMPTY;
  }

  getLink<Node>(scope: LinkScope<Node, unknown, unknown> | null, instanceOf?: number): Node | null {
    return scope?.findNode(this.marker, instanceOf) ?? null;
  }

  toString(): string {
    return this.marker === 0 ? 'no link' : `link ${this.marker}`;
  }
}
