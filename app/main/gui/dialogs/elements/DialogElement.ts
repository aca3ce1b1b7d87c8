import type { GeData } from '../../../../shared/data/GeData';
import type { DescEntry } from '../../../../shared/description/DescEntry';
import type { DialogMenu, GadgetLook, GroupLook } from '../../../../shared/protocol/dialogViews';
import type { GeUserArea } from '../../userAreas/GeUserArea';

export interface Placement {
  /** BFH_* and BFV_*. */
  readonly flags?: number;
  /** The least size, in CSS pixels. */
  readonly width?: number;
  readonly height?: number;
}

interface Common {
  /** 0 for an element that is never addressed. */
  readonly id: number;
  /** Follows from the id, so a gadget that is added again keeps the focus. */
  readonly key: string;
  readonly parent: string | null;
  readonly placement: Placement;
  readonly isHidden: boolean;
  readonly isEnabled: boolean;
}

export interface Group extends Common {
  readonly kind: 'group';
  readonly look: GroupLook;
  /** Only the root has them. */
  readonly menus?: readonly DialogMenu[];
}

/** It is described as a parameter, so it shares fields, limits and formulas with the Attribute Manager. */
export interface Gadget extends Common {
  readonly kind: 'gadget';
  readonly entry: DescEntry;
  readonly data: GeData;
  /** The first value that was set, which a reset returns to. */
  readonly initial?: GeData;
  readonly isMixed: boolean;
  /** For the buttons of `addDlgGroup`. */
  readonly closes?: 'accept' | 'cancel';
  /** Enter presses it. */
  readonly isDefault?: boolean;
  readonly look?: GadgetLook;
}

interface SubDialogPlace extends Common {
  readonly kind: 'subDialog';
  /** The number of the attached dialog's session, or 0. */
  readonly dialog: number;
}

interface UserAreaPlace extends Common {
  readonly kind: 'userArea';
  readonly name: string;
  readonly area?: GeUserArea;
}

interface Separator extends Common {
  readonly kind: 'separatorH' | 'separatorV';
}

/** Never changed in place, so that the work of a failed handler can be taken back. */
export type DialogElement = Group | SubDialogPlace | Gadget | UserAreaPlace | Separator;

type Own<Element> = Element extends unknown ? Omit<Element, keyof Common> : never;
export type ElementContent = Own<DialogElement>;
