import type { ValueOrigin } from '../animation/ValueOrigin';
import type { Plain } from '../data/Plain';
import type { CycleEntry } from '../description/DescEntry';
import type { Unit } from '../description/units';

/** A material in small: its colour as hex, and the file id of its colour map. */
export interface Swatch {
  readonly color: string;
  readonly image?: number;
  readonly material: number;
  /** Equal for materials that look the same. */
  readonly look: string;
}

export interface IconView {
  /** A built-in icon's name, or `image:` and a file id. */
  readonly icon: string;
  readonly iconColor?: string;
}

/** A node as lists show it. */
export interface NodeView extends IconView {
  readonly node: number;
  readonly name: string;
  readonly swatch?: Swatch;
}

export interface ChoiceView extends CycleEntry {
  readonly icon?: string;
  readonly followsSeparator?: boolean;
}

export type NodeKind = 'objects' | 'tags' | 'materials';

/** All that a gadget knows of its parameter. Limits are in stored terms. */
export interface ParameterView {
  readonly key: string;
  /** Stands alone, as in "Position X". */
  readonly label: string;
  readonly shortLabel: string;
  /** The name of the parameter's type: `real`, `color`, `texture`... */
  readonly type: string;
  readonly customGui: number;
  readonly unit: Unit;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  readonly sliderRange: readonly [number, number];
  readonly cycle?: readonly ChoiceView[];
  /** For a link or a list: the kinds of node of which it takes at least some. */
  readonly acceptedKinds?: readonly NodeKind[];
  readonly channels: readonly ParameterView[];
  readonly isEditable?: boolean;
  readonly isRemovable?: boolean;
  readonly startsUnfolded?: boolean;
  readonly forbidsUnfolding?: boolean;
  readonly hasFixedGadget?: boolean;
  /** For a separator. */
  readonly hasLine?: boolean;
}

export interface GroupView {
  readonly id: string;
  readonly label: string;
  readonly isOpen: boolean;
  readonly columns: number;
  readonly items: readonly (GroupView | ParameterView)[];
}

export const ORIGIN_COMMANDS = [
  'addKey',
  'removeKey',
  'removeTrack',
  'removeFormula',
  'revertOverride',
  'pushToParent',
] as const;
export type OriginCommand = (typeof ORIGIN_COMMANDS)[number];

/** What decides a value beside the stored one, across the nodes shown. */
export interface OriginView {
  /** Mixed where the nodes differ, or only some components have a key here. */
  readonly keys?: ValueOrigin['keys'] | 'mixed';
  readonly take?: ValueOrigin['take'];
  readonly driver?: {
    /** Null where no one formula stands for all the nodes and components. */
    readonly text: string | null;
    readonly problem: string | null;
    /** Whether it leaves no node and no component to be set by hand. */
    readonly isWhole: boolean;
  };
  /** Those that would change something, in the current take. */
  readonly commands: readonly OriginCommand[];
}

/** A parameter's value across the nodes shown. */
export interface ValueView {
  /** The first node's. It never holds a mesh or an image. */
  readonly value: Plain;
  readonly isMixed: boolean;
  /** For a mixed colour: which of its parts differ. Without it, all may. */
  readonly mixedParts?: readonly string[];
  readonly isEnabled: boolean;
  /** Whether any node differs from the default. */
  readonly isChanged: boolean;
  /** Whether it takes keys and drivers. */
  readonly canAnimate?: boolean;
  readonly origin?: OriginView;
  /** The value on one short line, in display units. */
  readonly text?: string;
  readonly image?: number;
  /** For a time: the scene's. */
  readonly frameRate?: number;
  /** A bitmap button's picture. */
  readonly icon?: string;
  /** What the links in the value point at. */
  readonly targets?: readonly NodeView[];
}
