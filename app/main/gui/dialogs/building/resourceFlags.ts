import type { DialogBlock } from '../../../plugins/resources/loadDialogResource';
import type { Placement } from '../elements/DialogElement';
import * as ids from '../dialogIds';

const ALIGNMENTS = {
  ALIGN_LEFT: ids.BFH_LEFT,
  ALIGN_RIGHT: ids.BFH_RIGHT,
  FIT_H: ids.BFH_FIT,
  SCALE_H: ids.BFH_SCALEFIT,
  ALIGN_TOP: ids.BFV_TOP,
  ALIGN_BOTTOM: ids.BFV_BOTTOM,
  FIT_V: ids.BFV_FIT,
  SCALE_V: ids.BFV_SCALEFIT,
};

/** The bits of those keywords that the block has. */
export function bitsOf({ flags }: DialogBlock, bits: Readonly<Record<string, number>>): number {
  return Object.entries(bits).reduce((sum, [flag, bit]) => (flags.has(flag) ? sum | bit : sum), 0);
}

/** Without their signs: a negative size is one in pixels, which all sizes are here. */
export function numbersOf({ flags }: DialogBlock, keyword: string): number[] {
  return (flags.get(keyword) ?? []).map((value) =>
    typeof value === 'number' ? Math.abs(value) : 0,
  );
}

export function hasBorder({ flags }: DialogBlock): boolean {
  const [style = 0] = flags.get('BORDERSTYLE') ?? [];
  return style !== 'BORDER_NONE' && style !== 0;
}

export function placementOf(block: DialogBlock): Placement {
  const [width, height] = numbersOf(block, 'SIZE').map((size) => size || undefined);
  return { flags: bitsOf(block, ALIGNMENTS), width, height };
}
