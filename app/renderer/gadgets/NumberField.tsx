import { ChevronDown, ChevronUp } from 'lucide-react';
import {
  type CSSProperties,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { clamp } from '../../shared/clamp';
import {
  CUSTOMGUI_LONGSLIDER,
  CUSTOMGUI_REALSLIDER,
  CUSTOMGUI_REALSLIDERONLY,
} from '../../shared/description/descriptionIds';
import { formatNumber } from '../../shared/description/formatNumber';
import { UNITS } from '../../shared/description/units';
import { setHint } from '../connection/appStore';
import { useLengthUnit } from '../connection/workspace';
import { FieldError } from './FieldError';
import { useDraft } from './useDraft';
import { useStepping } from './useStepping';
import { type GadgetProps, MIXED, useValue } from './ValueSource';
import './NumberField.css';

const HINT = 'Drag to scrub · Esc cancels';
const NODES_HINT = `x: each object’s own value · num: its index · tot: how many · ${HINT}`;
const SLIDERS = [CUSTOMGUI_REALSLIDER, CUSTOMGUI_LONGSLIDER, CUSTOMGUI_REALSLIDERONLY];

const lengthOf = ({ length }: string): string =>
  length <= 3 ? 'short' : length <= 6 ? 'medium' : 'long';

interface NumberFieldProps extends GadgetProps {
  /** The letter of a vector's component, and which of the three it is. */
  readonly axis?: { readonly letter: string; readonly index?: number };
  /** In place of the unit's. */
  readonly symbol?: string;
}

export function NumberField({
  axis,
  symbol: ownSymbol,
  ...gadget
}: NumberFieldProps): ReactElement {
  const { parameter } = gadget;
  const { value, isMixed, isEnabled } = useValue(gadget);
  const stored = Number(value);
  const draft = useDraft(gadget);
  const stepping = useStepping(gadget, isMixed ? null : stored);
  const input = useRef<HTMLInputElement>(null);
  /** While it is set, the mouse selects text instead of scrubbing. */
  const [isEditing, setEditing] = useState(false);
  useLengthUnit();
  const { displayFactor } = UNITS[parameter.unit];
  const symbol = ownSymbol ?? UNITS[parameter.unit].symbol;
  const shown = isMixed ? MIXED : formatNumber(stored * displayFactor);
  const isTyping = draft.text !== null;
  const [low, high] = parameter.sliderRange;
  const isSlider =
    SLIDERS.includes(parameter.customGui) && Number.isFinite(high - low) && high > low;
  const isSliderOnly = isSlider && parameter.customGui === CUSTOMGUI_REALSLIDERONLY;
  const fill = isSlider && !isMixed ? clamp((stored - low) / (high - low)) : 0;

  // Typing should replace the value, also after a step or an undo has changed it.
  useLayoutEffect(() => {
    if (!isTyping && document.activeElement === input.current) input.current?.select();
  }, [shown, isTyping]);

  // React's own wheel listener is passive, and could not keep the panel from scrolling.
  useEffect(() => {
    const element = input.current;
    const onWheel = (event: WheelEvent): void => {
      if (document.activeElement !== element) return;
      event.preventDefault();
      stepping.step(-Math.sign(event.deltaY || event.deltaX), event);
    };
    element?.addEventListener('wheel', onWheel, { passive: false });
    return () => element?.removeEventListener('wheel', onWheel);
  });

  const onPointerDown = (event: PointerEvent): void => {
    if (event.button !== 0 || !isEnabled || isEditing || isTyping) return;
    event.preventDefault();
    input.current?.focus();
    const along = {
      perPixel: (high - low) / event.currentTarget.clientWidth,
      range: parameter.sliderRange,
    };
    if (isSliderOnly) stepping.slide(event);
    else stepping.scrub(event, { ...(isSlider && along), onClick: () => setEditing(true) });
  };

  const limit = (bound: number): number | undefined =>
    Number.isFinite(bound) ? bound * displayFactor : undefined;
  return (
    <div
      className="field number-field"
      data-mixed={isMixed && !isTyping}
      data-editing={isEditing || isTyping}
      data-length={lengthOf(shown)}
      data-slider-only={isSliderOnly}
      data-disabled={!isEnabled}
      style={{ '--fill': `${fill * 100}%` } as CSSProperties}
      onPointerDown={onPointerDown}
    >
      {axis && !isTyping && (
        <span className="axis" data-index={axis.index} aria-hidden>
          {axis.letter}
        </span>
      )}
      <input
        {...draft.inputProps}
        ref={input}
        type="text"
        role="spinbutton"
        aria-label={parameter.label}
        aria-valuenow={isMixed ? undefined : Number(shown)}
        aria-valuetext={isMixed ? MIXED : `${shown} ${symbol}`.trim()}
        aria-valuemin={limit(parameter.min)}
        aria-valuemax={limit(parameter.max)}
        disabled={!isEnabled}
        value={draft.text ?? shown}
        onFocus={(event) => {
          if (!isTyping) event.target.select();
          setHint(gadget.source.hasNodes ? NODES_HINT : HINT);
        }}
        onBlur={() => {
          draft.inputProps.onBlur();
          stepping.releaseKey();
          setEditing(false);
          setHint(null);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter' || event.key === 'Escape') setEditing(false);
          draft.inputProps.onKeyDown(event);
          stepping.pressKey(event);
        }}
        onKeyUp={stepping.releaseKey}
      />
      {symbol && !isMixed && !isTyping && (
        <span className="unit" aria-hidden>
          {symbol}
        </span>
      )}
      {isEnabled && !isTyping && !isSliderOnly && (
        // The keyboard has the arrow keys for this, so the buttons are for the pointer alone.
        <span
          className="spin"
          aria-hidden
          title="Right-click to reset"
          onPointerDown={(event) => event.stopPropagation()}
          onContextMenu={(event) => {
            event.preventDefault();
            event.stopPropagation();
            stepping.reset();
          }}
        >
          <ChevronUp size={10} onClick={(event) => stepping.step(1, event)} />
          <ChevronDown size={10} onClick={(event) => stepping.step(-1, event)} />
        </span>
      )}
      <FieldError text={draft.error} />
    </div>
  );
}
