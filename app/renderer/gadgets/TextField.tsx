import type { ReactElement } from 'react';
import { FieldError } from './FieldError';
import { useDraft } from './useDraft';
import { type GadgetProps, MIXED, useValue } from './ValueSource';

interface TextFieldProps extends GadgetProps {
  /** For a value that is not itself text, such as a colour's hex digits. */
  readonly text?: string;
  readonly placeholder?: string;
  readonly type?: 'text' | 'password';
  /** For text that is replaced more often than it is amended. */
  readonly selectsOnFocus?: boolean;
}

export function TextField({
  text,
  placeholder,
  type = 'text',
  selectsOnFocus = false,
  ...gadget
}: TextFieldProps): ReactElement {
  const { value, isMixed, isEnabled } = useValue(gadget);
  const draft = useDraft(gadget);
  const shown = text ?? (typeof value === 'string' ? value : '');
  return (
    <div className="field" data-mixed={isMixed && draft.text === null} data-disabled={!isEnabled}>
      <input
        {...draft.inputProps}
        type={type}
        aria-label={gadget.parameter.label}
        disabled={!isEnabled}
        placeholder={isMixed ? MIXED : placeholder}
        value={draft.text ?? (isMixed ? '' : shown)}
        onFocus={({ target }) => {
          if (selectsOnFocus && draft.text === null) target.select();
        }}
      />
      <FieldError text={draft.error} />
    </div>
  );
}
