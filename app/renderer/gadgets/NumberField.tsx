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
import { OriginMark } from './OriginMark';
import { originText, takeState } from './originText';
import { useDraft } from './useDraft';
import { useStepping } from './useStepping';
import { type GadgetProps, MIXED, useValue } from './ValueSource';
import './NumberField.css';

const HINT = 'Drag to scrub · Esc cancels';
const NODES_HINT = `x: each object’s own value · num: its index · tot: how many · = binds a formula · ${HINT}`;
const DRIVEN_HINT = 'Edit the formula, or type a value to replace it · Esc cancels';
/** A longer formula may not fit its field, and is spelled out under it. */
const SHORT_FORMULA = 20;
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
  const { value, isMixed, isEnabled, origin } = useValue(gadget);
  const stored = Number(value);
  const draft = useDraft(gadget);
  const stepping = useStepping(gadget, isMixed ? null : stored);
  const input = useRef<HTMLInputElement>(null);
  /** While it is set, the mouse selects text instead of scrubbing. */
  const [isEditing, setEditing] = useState(false);
  /** A driven field shows its formula from when it is entered until Enter or Esc. */
  const [isEntered, setEntered] = useState(false);
  useLengthUnit();
  const { displayFactor } = UNITS[parameter.unit];
  const symbol = ownSymbol ?? UNITS[parameter.unit].symbol;
  const shown = isMixed ? MIXED : formatNumber(stored * displayFactor);
  const isTyping = draft.text !== null;
  const driver = origin?.driver;
  const text = draft.text ?? (isEntered ? driver?.text : null) ?? shown;
  const isFormula = gadget.source.hasNodes === true && text.trimStart().startsWith('=');
  const showsValue = !isTyping && !isFormula;
  const [low, high] = parameter.sliderRange;
  const isSlider =
    SLIDERS.includes(parameter.customGui) && Number.isFinite(high - low) && high > low;
  const isSliderOnly = isSlider && parameter.customGui === CUSTOMGUI_REALSLIDERONLY;
  const fill = isSlider && !isMixed ? clamp((stored - low) / (high - low)) : 0;

  // Typing should replace the value, also after a step or an undo has changed it.
  useLayoutEffect(() => {
    if (!isTyping && document.activeElement === input.current) input.current?.select();
  }, [text, isTyping]);

  // React's own wheel listener is passive, and could not keep the panel from scrolling.
  useEffect(() => {
    const element = input.current;
    const onWheel = (event: WheelEvent): void => {
      if (document.activeElement !== element || driver) return;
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
    if (driver) {
      setEntered(true);
      setEditing(true);
      return;
    }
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
      data-mixed={isMixed && showsValue}
      data-driver={driver && (driver.problem === null ? 'working' : 'broken')}
      data-formula={isFormula}
      data-take={takeState(origin)}
      title={originText(origin)}
      data-editing={isEditing || isTyping}
      data-length={lengthOf(shown)}
      data-slider-only={isSliderOnly}
      data-disabled={!isEnabled}
      style={{ '--fill': `${fill * 100}%` } as CSSProperties}
      onPointerDown={onPointerDown}
    >
      {axis && showsValue && (
        <span className="axis" data-index={axis.index} aria-hidden>
          {axis.letter}
        </span>
      )}
      {showsValue && (axis ?? driver) && <OriginMark origin={origin} />}
      <input
        {...draft.inputProps}
        ref={input}
        type="text"
        role="spinbutton"
        aria-label={parameter.label}
        aria-valuenow={isMixed ? undefined : Number(shown)}
        aria-valuetext={isMixed ? MIXED : `${shown} ${symbol}`.trim()}
        aria-description={originText(origin)}
        aria-valuemin={limit(parameter.min)}
        aria-valuemax={limit(parameter.max)}
        disabled={!isEnabled}
        value={text}
        onFocus={(event) => {
          if (!isTyping) event.target.select();
          setEntered(true);
          setHint(driver ? DRIVEN_HINT : gadget.source.hasNodes ? NODES_HINT : HINT);
        }}
        onBlur={() => {
          draft.inputProps.onBlur();
          stepping.releaseKey();
          setEditing(false);
          setEntered(false);
          setHint(null);
        }}
        onKeyDown={(event) => {
          if (event.key === 'Enter' || event.key === 'Escape') {
            setEditing(false);
            setEntered(false);
          }
          if (event.key === 'F2') setEntered(true);
          draft.inputProps.onKeyDown(event);
          if (!driver) stepping.pressKey(event);
        }}
        onKeyUp={stepping.releaseKey}
      />
      {symbol && !isMixed && showsValue && (
        <span className="unit" aria-hidden>
          {symbol}
        </span>
      )}
      {isEnabled && !driver && !isTyping && !isSliderOnly && (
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
      <FieldError
        text={draft.error ?? (isEntered && !isTyping ? (driver?.problem ?? null) : null)}
        note={isFormula && text.length > SHORT_FORMULA ? text : undefined}
      />
    </div>
  );
}
