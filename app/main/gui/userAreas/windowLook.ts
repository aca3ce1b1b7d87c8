import { once } from '../../../shared/once';
import { hexToColor } from '../../../shared/data/color';
import { Vector } from '../../../shared/data/Vector';
import { PlinthError } from '../../../shared/PlinthError';
import { AREA_FONTS, type AreaFont, THEME_COLORS } from '../../../shared/protocol/displayList';
import type { Look } from '../../../shared/protocol/userAreaMessages';

/** Stands in until the window has measured; all user areas are then laid out and drawn again. */
const GUESS = { ascent: 12, descent: 3, advance: 8 };

const characters = once(() => new Intl.Segmenter());

/** The window's theme and font metrics, so that a user area can ask for them without waiting. */
class WindowLook {
  private look: Look | null = null;
  private readonly advances = new Map<string, number>();
  private readonly unmeasured = new Set<string>();

  update(look: Look): void {
    this.look = look;
    for (const font of AREA_FONTS)
      for (const [character, advance] of look.fonts[font].advances)
        this.advances.set(font + character, advance);
  }

  color(id: number): Vector {
    const name = THEME_COLORS[id];
    if (!name)
      throw new PlinthError(
        'invalid-argument',
        `A colour is a Vector or one of COLOR_*, not ${id}`,
      );
    return hexToColor(this.look?.colors[name] ?? '') ?? new Vector(0);
  }

  extent(font: AreaFont): { readonly ascent: number; readonly descent: number } {
    return this.look?.fonts[font] ?? GUESS;
  }

  textWidth(font: AreaFont, text: string): number {
    let width = 0;
    // Half a surrogate pair might not come back from the window as it went, and would be asked for without end.
    for (const { segment } of characters().segment(text.replace(/\p{Cs}/gu, '\uFFFD'))) {
      const advance = this.advances.get(font + segment);
      if (advance === undefined) this.unmeasured.add(segment);
      width += advance ?? GUESS.advance;
    }
    return width;
  }

  takeUnmeasured(): string[] {
    const taken = [...this.unmeasured];
    this.unmeasured.clear();
    return taken;
  }
}

export const windowLook = new WindowLook();
