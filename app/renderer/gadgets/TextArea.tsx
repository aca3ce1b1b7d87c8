import type { ReactElement } from 'react';
import { setHint } from '../connection/appStore';
import { formatShortcut } from '../window/shortcuts';
import { FieldError } from './FieldError';
import { useDraft } from './useDraft';
import { type GadgetProps, MIXED, useValue } from './ValueSource';

export function TextArea(gadget: GadgetProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const { text, error, inputProps } = useDraft(gadget, true);
  return (
    <div
      className="field text-area"
      data-mixed={isMixed && text === null}
      data-disabled={!isEnabled}
    >
      <textarea
        {...inputProps}
        aria-label={gadget.parameter.label}
        disabled={!isEnabled}
        placeholder={isMixed ? MIXED : undefined}
        value={text ?? (!isMixed && typeof value === 'string' ? value : '')}
        onFocus={() => setHint(`${formatShortcut('Mod+Enter')} applies · Esc cancels`)}
        onBlur={() => {
          inputProps.onBlur();
          setHint(null);
        }}
      />
      <FieldError text={error} />
    </div>
  );
}
