import { Pipette } from 'lucide-react';
import { type CSSProperties, type ReactElement, useState } from 'react';
import { colorToHex } from '../../../shared/data/color';
import { colorToHsv, type Hsv, hsvToColor } from '../../../shared/parts/hsv';
import type { ActionValue } from '../../../shared/protocol/interactionMessages';
import { isBrowserShell } from '../../connection/shell';
import { reportError } from '../../connection/notices';
import { IconButton } from '../IconButton';
import { PartField } from '../PartField';
import { type GadgetProps, MIXED, useValue } from '../ValueSource';
import { ColorArea } from './ColorArea';
import { colorOf, hexWithAlpha } from './colorOf';
import { HexField } from './HexField';
import { Swatches } from './Swatches';
import './ColorPicker.css';

// Electron has the class, but it picks nothing there (electron#44916).
const { EyeDropper } = (isBrowserShell ? window : {}) as {
  EyeDropper?: new () => { open(): Promise<{ sRGBHex: string }> };
};

const percent = (fraction: number): string => `${Math.round(fraction * 100)}%`;

export function ColorPicker(gadget: GadgetProps): ReactElement {
  const { parameter, source } = gadget;
  const { value, isMixed, mixedParts } = useValue(gadget);
  const color = colorOf(value);
  const hasAlpha = parameter.type === 'colora';
  const differs = (part: string): boolean => isMixed && (mixedParts?.includes(part) ?? true);
  // A grey has no hue and black no saturation, so the last ones seen or picked stand in.
  const [last, setLast] = useState<Hsv>(() => colorToHsv(color.rgb));
  const hsv = colorToHsv(color.rgb, last);
  if (hsv.h !== last.h || hsv.s !== last.s) setLast(hsv);

  const setText = (text: string): void =>
    void source.commit(parameter.key, { kind: 'text', text }).catch(reportError);
  const pickHue = (h: number): ActionValue => {
    setLast({ ...hsv, h });
    // A full turn would come back as none, at the bar's other end.
    return { kind: 'value', part: 'hue', value: Math.min(h, 0.9997) * 2 * Math.PI };
  };
  const pickShade = (s: number, v: number): ActionValue => {
    setLast({ h: hsv.h, s, v });
    return { kind: 'value', part: 'rgb', value: hsvToColor({ h: hsv.h, s, v }).toArray() };
  };
  const pickFromScreen = (Dropper: NonNullable<typeof EyeDropper>): void => {
    new Dropper().open().then(
      ({ sRGBHex }) => setText(sRGBHex),
      (error: unknown) => {
        // That is how it tells of Esc.
        if (!(error instanceof DOMException && error.name === 'AbortError')) reportError(error);
      },
    );
  };

  return (
    <>
      <ColorArea
        gadget={gadget}
        className="color-square"
        label="Saturation and value"
        valueText={differs('rgb') ? MIXED : `Saturation ${percent(hsv.s)}, value ${percent(hsv.v)}`}
        x={hsv.s}
        y={hsv.v}
        isMixed={differs('rgb')}
        style={{ '--hue': colorToHex(hsvToColor({ h: hsv.h, s: 1, v: 1 })) } as CSSProperties}
        actionAt={pickShade}
      />
      <ColorArea
        gadget={gadget}
        className="color-hue"
        label="Hue"
        valueText={differs('hue') ? MIXED : `${Math.round(hsv.h * 360)}°`}
        x={hsv.h}
        isMixed={differs('hue')}
        actionAt={pickHue}
      />
      {hasAlpha && (
        <ColorArea
          gadget={gadget}
          className="color-alpha"
          label="Alpha"
          valueText={differs('alpha') ? MIXED : percent(color.a)}
          x={color.a}
          isMixed={differs('alpha')}
          style={{ '--opaque': colorToHex(color.rgb) } as CSSProperties}
          actionAt={(alpha) => ({
            kind: 'value',
            part: 'alpha',
            value: Math.round(alpha * 1000) / 1000,
          })}
        />
      )}
      <div className="gadget-stack">
        <div className="gadget-cell">
          {['hue', 'saturation', 'value'].map((part, index) => (
            <PartField key={part} whole={gadget} part={part} letter={'HSV'[index]} shownHsv={hsv} />
          ))}
        </div>
        <div className="gadget-cell" title="sRGB, from 0 to 255">
          {['red', 'green', 'blue'].map((part, index) => (
            <PartField key={part} whole={gadget} part={part} letter={'RGB'[index]} index={index} />
          ))}
        </div>
        <div className="gadget-cell">
          <HexField {...gadget} parameter={{ ...parameter, label: `${parameter.label} Hex` }} />
          {hasAlpha && <PartField whole={gadget} part="alpha" letter="A" />}
          {EyeDropper && (
            <IconButton
              icon={Pipette}
              label="Pick from the screen"
              onClick={() => pickFromScreen(EyeDropper)}
            />
          )}
        </div>
      </div>
      <Swatches
        current={isMixed ? null : hexWithAlpha(color)}
        onChoose={(swatch) => setText(hasAlpha ? swatch.padEnd(9, 'F') : swatch.slice(0, 7))}
      />
    </>
  );
}
