import { type ReactElement, useEffect, useRef } from 'react';
import type { Channel } from '../../shared/protocol/Endpoint';
import { BFM_RENAME } from '../../shared/protocol/objectMessages';
import type { NodeView } from '../../shared/protocol/views';
import { holdDraft } from '../connection/drafts';
import { reportError } from '../connection/notices';

interface RenameFieldProps {
  readonly channel: Channel;
  readonly view: Pick<NodeView, 'node' | 'name'>;
  readonly onDone: () => void;
}

/** Renames a node in place. Anything but Esc keeps what was typed, also scrolling the row away. */
export function RenameField({
  channel,
  view: { node, name },
  onDone,
}: RenameFieldProps): ReactElement {
  const typed = useRef<{ text: string; release: () => void } | null>(null);
  const take = (): string | undefined => {
    const draft = typed.current;
    typed.current = null;
    draft?.release();
    return draft?.text;
  };
  const commit = useRef((): void => {
    const text = take();
    if (text?.trim()) channel.call(BFM_RENAME, { node, name: text }).catch(reportError);
  }).current;
  useEffect(() => commit, [commit]);

  return (
    <span
      className="field"
      onClick={(event) => event.stopPropagation()}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      <input
        aria-label="Name"
        autoFocus
        spellCheck={false}
        defaultValue={name}
        onFocus={(event) => event.target.select()}
        onChange={(event) =>
          (typed.current = { text: event.target.value, release: holdDraft(commit) })
        }
        onBlur={() => {
          if (document.hasFocus()) onDone();
        }}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape'))
            return;
          if (event.key === 'Escape') take();
          else commit();
          event.currentTarget.parentElement?.closest<HTMLElement>('[tabindex]')?.focus();
        }}
      />
    </span>
  );
}
