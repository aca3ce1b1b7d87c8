import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import { messageOf } from '../../../shared/PlinthError';
import { BFM_ORIGIN_COMMAND, BFM_ORIGIN_FORMULA } from '../../../shared/protocol/valueMessages';
import type { ParameterView } from '../../../shared/protocol/views';
import type { SubjectSource } from '../../connection/subjectSource';
import { useValue } from '../../gadgets/ValueSource';
import { keysActedOn } from './parameterSelection';
import { valuesChannel } from './valueCommands';

interface FormulaEditorProps {
  readonly parameter: ParameterView;
  readonly source: SubjectSource;
  readonly onClose: () => void;
}

/** A parameter's formula, under its row. Enter applies it, and an empty one removes it. */
export function FormulaEditor({ parameter, source, onClose }: FormulaEditorProps): ReactElement {
  const { subject } = source;
  const driver = useValue({ parameter, source }).origin?.driver;
  const [draft, setDraft] = useState<string | null>(null);
  const [error, setError] = useState<string | null>(null);
  const area = useRef<HTMLTextAreaElement>(null);
  const problem = error ?? (draft === null ? driver?.problem : null);

  useEffect(() => {
    // After the menu has closed, or it would take the focus back.
    const timer = setTimeout(() => {
      area.current?.focus();
      area.current?.closest('.formula-editor')?.scrollIntoView({ block: 'nearest' });
      area.current?.setSelectionRange(area.current.value.length, area.current.value.length);
    });
    return () => clearTimeout(timer);
  }, []);

  const apply = async (): Promise<void> => {
    if (draft === null) return;
    const keys = [...keysActedOn(subject, parameter.key)];
    if (/^[\s=]*$/.test(draft))
      await valuesChannel.call(BFM_ORIGIN_COMMAND, { subject, keys, command: 'removeFormula' });
    else await valuesChannel.call(BFM_ORIGIN_FORMULA, { subject, keys, text: draft });
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (event.key === 'Escape') onClose();
    if (event.key !== 'Enter') return;
    event.preventDefault();
    apply().then(onClose, (reason: unknown) => setError(messageOf(reason)));
  };

  return (
    <div className="formula-editor" onContextMenu={(event) => event.stopPropagation()}>
      <div className="field text-area">
        <textarea
          ref={area}
          rows={2}
          aria-label={`${parameter.label} formula`}
          aria-invalid={error !== null}
          spellCheck={false}
          value={draft ?? driver?.text ?? '='}
          onChange={(event) => {
            setDraft(event.target.value);
            setError(null);
          }}
          onKeyDown={onKeyDown}
        />
      </div>
      {problem ? (
        <p role="alert">{problem}</p>
      ) : (
        <p>{parameter.label}: Enter applies, Esc cancels</p>
      )}
    </div>
  );
}
