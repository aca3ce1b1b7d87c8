import { countOf } from '../countOf';
import { BaseLink, type LinkScope, type LinkTarget } from '../data/BaseLink';
import { int32Type, linkType } from '../data/basicTypes';
import { defineDataType } from '../data/DataType';
import { CUSTOMDATATYPE_INEXCLUDE_LIST } from '../description/descriptionIds';
import { readRecords } from './knots';

export interface ObjectListEntry {
  readonly link: BaseLink;
  /** 32 bits whose meaning the parameter's owner gives. */
  readonly flags: number;
}

/**
 * An immutable, ordered list of links, each with flags.
 * @mustUse
 */
export class ObjectList {
  static readonly EMPTY = new ObjectList([]);

  readonly entries: readonly ObjectListEntry[];

  constructor(entries: readonly ObjectListEntry[]) {
    this.entries = Object.freeze(
      entries.map(({ link, flags }) => Object.freeze({ link, flags: flags | 0 })),
    );
  }

  /** -1 when it is not listed. */
  indexOf(target: LinkTarget): number {
    return this.entries.findIndex(({ link }) => link.marker === target.marker);
  }

  /** Appends the target, or sets its flags where it is listed already. */
  with(target: LinkTarget, flags = 0): ObjectList {
    const entry = { link: BaseLink.to(target), flags };
    const index = this.indexOf(target);
    return new ObjectList(index < 0 ? [...this.entries, entry] : this.entries.with(index, entry));
  }

  without(target: LinkTarget): ObjectList {
    return new ObjectList(this.entries.filter(({ link }) => link.marker !== target.marker));
  }

  /** The listed nodes that are in the document. */
  getNodes<Node>(doc: LinkScope<Node, unknown, unknown> | null, instanceOf?: number): Node[] {
    return this.entries
      .map(({ link }) => link.getLink(doc, instanceOf))
      .filter((node) => node !== null);
  }
}

export const objectListType = defineDataType<ObjectList>({
  id: CUSTOMDATATYPE_INEXCLUDE_LIST,
  name: 'org.plinth.objectlist',
  getDefault: () => ObjectList.EMPTY,
  toText: ({ entries }) => countOf(entries.length, 'object'),
  write: ({ entries }) => entries.map(({ link, flags }) => ({ link, flags })),
  read: (plain) =>
    new ObjectList(
      readRecords(plain, 'links').map(({ link = null, flags = 0 }) => ({
        link: linkType.read(link),
        flags: int32Type.read(flags),
      })),
    ),
});
