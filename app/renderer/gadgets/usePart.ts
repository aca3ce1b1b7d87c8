import { useLayoutEffect, useMemo, useRef } from 'react';
import { UNITS } from '../../shared/description/units';
import type { Hsv } from '../../shared/parts/hsv';
import { requirePart } from '../../shared/parts/requirePart';
import type { ActionValue } from '../../shared/protocol/interactionMessages';
import type { GadgetProps, ValueSource } from './ValueSource';

/** Props that let an ordinary gadget show and edit one part of this gadget's value. */
export function usePart(
  { parameter, source, narrow }: GadgetProps,
  name: string,
  shownHsv?: Hsv,
): GadgetProps {
  const part = requirePart(parameter.type, name);
  // A new source would commit the draft, so the source reads this instead of depending on it.
  const shown = useRef(shownHsv);
  useLayoutEffect(() => void (shown.current = shownHsv));
  const partSource = useMemo((): ValueSource => {
    const aim = (action: ActionValue, hsv?: Hsv): ActionValue => ({
      shownHsv: hsv,
      ...action,
      part: action.part ? `${name}.${action.part}` : name,
    });
    return {
      ...source,
      commit: (key, action) => source.commit(key, aim(action, shown.current)),
      beginEdit: (key) => {
        const [edit, hsv] = [source.beginEdit(key), shown.current];
        return {
          preview: (action) => edit.preview(aim(action, hsv)),
          commit: () => edit.commit(),
          cancel: () => edit.cancel(),
        };
      },
    };
  }, [source, name]);

  const { type, unit = 'none', min = -Infinity, max = Infinity } = part;
  return {
    source: partSource,
    parameter: {
      key: parameter.key,
      label: `${parameter.label} ${part.label}`,
      shortLabel: part.label,
      type,
      customGui: 0,
      unit,
      min,
      max,
      step: part.step ?? (type === 'integer' ? 1 : UNITS[unit].step),
      sliderRange: [min, max],
      cycle: part.choices?.map((label, value) => ({ value, label })),
      channels: [],
    },
    narrow: (outer) => {
      const { value, frameRate, isMixed, mixedParts, isEnabled, isChanged, origin } =
        narrow?.(outer) ?? outer;
      return {
        value: part.read(value, { shownHsv, frameRate }) ?? null,
        isMixed: isMixed && (mixedParts?.includes(name) ?? true),
        isEnabled,
        isChanged,
        // The whole's formula is not this part's to edit.
        origin: origin?.driver?.isWhole
          ? { commands: [], driver: { ...origin.driver, text: null } }
          : undefined,
      };
    },
  };
}
