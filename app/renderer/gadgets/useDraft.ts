import {
  type ChangeEvent,
  type KeyboardEvent,
  useCallback,
  useEffect,
  useRef,
  useState,
} from 'react';
import { messageOf } from '../../shared/PlinthError';
import { holdDraft } from '../connection/drafts';
import { reportError } from '../connection/notices';
import type { GadgetProps } from './ValueSource';

interface Unsent {
  readonly text: string;
  /** Bound at the first keystroke, so the text reaches the nodes that it was typed for. */
  readonly send: (text: string) => Promise<void>;
  readonly release: () => void;
}

export interface Draft {
  /** What was typed and is not yet shown by the value, or null. */
  readonly text: string | null;
  /** Why Enter was refused. */
  readonly error: string | null;
  readonly commit: () => void;
  readonly inputProps: {
    readonly 'data-parameter': string;
    readonly 'aria-invalid': boolean;
    readonly spellCheck: false;
    readonly autoComplete: 'off';
    readonly onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => void;
    readonly onKeyDown: (event: KeyboardEvent) => void;
    readonly onBlur: () => void;
  };
}

/** Text being typed into a field. Enter, leaving, a command or another selection commits it; Esc drops it. */
export function useDraft({ parameter: { key }, source }: GadgetProps, isMultiLine = false): Draft {
  const [text, setText] = useState<string | null>(null);
  const [error, setError] = useState<string | null>(null);
  const unsent = useRef<Unsent | null>(null);

  const take = useCallback((): Unsent | null => {
    const draft = unsent.current;
    unsent.current = null;
    draft?.release();
    setError(null);
    return draft;
  }, []);

  const showValue = useCallback((): void => {
    if (!unsent.current) setText(null);
  }, []);

  const commit = useCallback((): void => {
    const draft = take();
    void draft?.send(draft.text).catch(reportError).then(showValue);
  }, [take, showValue]);

  const hold = (typed: string, send: Unsent['send']): void => {
    unsent.current = { text: typed, send, release: holdDraft(commit) };
    setText(typed);
  };

  /** Refused text stays in the field with the reason, to be corrected. */
  const commitInPlace = (input: Element): void => {
    const draft = take();
    draft?.send(draft.text).then(showValue, (reason: unknown) => {
      if (unsent.current || document.activeElement !== input) {
        reportError(reason);
        showValue();
        return;
      }
      hold(draft.text, draft.send);
      setError(messageOf(reason));
    });
  };

  useEffect(() => commit, [commit, source, key]);

  return {
    text,
    error,
    commit,
    inputProps: {
      'data-parameter': key,
      'aria-invalid': error !== null,
      spellCheck: false,
      autoComplete: 'off',
      onChange: (event) =>
        hold(
          event.target.value,
          take()?.send ?? ((typed) => source.commit(key, { kind: 'text', text: typed })),
        ),
      onKeyDown: (event) => {
        if (event.nativeEvent.isComposing) return;
        if (event.key === 'Enter' && (!isMultiLine || event.ctrlKey || event.metaKey))
          commitInPlace(event.currentTarget);
        // A new line is not the Enter that accepts a dialog.
        else if (event.key === 'Enter') event.stopPropagation();
        if (event.key === 'Escape' && take()) setText(null);
      },
      // Switching to another program is not leaving the field.
      onBlur: () => {
        if (document.hasFocus()) commit();
      },
    },
  };
}
