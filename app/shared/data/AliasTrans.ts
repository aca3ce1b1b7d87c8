import { BaseLink, type LinkTarget } from './BaseLink';
import type { Reference } from './Plain';

/** Pairs originals with their copies, so that links among things copied together point at the copies. */
export class AliasTrans {
  private readonly copies = new Map<number, BaseLink>();

  map(original: LinkTarget, copy: LinkTarget): void {
    this.copies.set(original.marker, BaseLink.to(copy));
  }

  /** A link to anything that was not copied stays as it is, as do paths and bytes. It is bound, to be passed on. */
  readonly translate = <Given extends Reference>(reference: Given): Given | BaseLink =>
    reference instanceof BaseLink ? (this.copies.get(reference.marker) ?? reference) : reference;
}
