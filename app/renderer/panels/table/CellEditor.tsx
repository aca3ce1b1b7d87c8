import { Popover } from 'radix-ui';
import { type ReactElement, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { messageOf } from '../../../shared/PlinthError';
import { BFM_TABLE_TYPED } from '../../../shared/protocol/tableMessages';
import { setHint } from '../../connection/appStore';
import { commitDrafts, holdDraft } from '../../connection/drafts';
import { reportError } from '../../connection/notices';
import { FieldError } from '../../gadgets/FieldError';
import { gadgetFor } from '../../gadgets/gadgetFor';
import { holdsDriver } from './gridKeys';
import { isSamePlace, tableChannel, useTable } from './tableStore';

const HINT = 'x: each cell’s own value · num: its index in the range · tot: how many · Esc cancels';

interface CellEditorProps {
  readonly label: string;
  /** The cell as it looks at rest. */
  readonly children: ReactNode;
}

/** What the active cell holds: the text being typed, or the parameter's own gadget. */
export function CellEditor({ label, children }: CellEditorProps): ReactNode {
  const isTyping = useTable((state) => state.isTyping);
  const gadget = useTable(({ range, active, gadget }) =>
    isSamePlace(range?.active, active?.range.active) ? gadget : null,
  );
  if (isTyping)
    return (
      <FocusKeeper key="text">
        <TypedText label={label} />
      </FocusKeeper>
    );
  if (!gadget) return children;
  const { Gadget, isTall } = gadgetFor(gadget.parameter);
  return (
    <FocusKeeper key="gadget">
      {isTall ? (
        <Popover.Root>
          <Popover.Trigger className="field" aria-label={`Edit ${label}`}>
            {children}
          </Popover.Trigger>
          <Popover.Portal>
            <Popover.Content
              className="popover table-popover"
              aria-label={label}
              collisionPadding={8}
            >
              <Gadget {...gadget} />
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
      ) : (
        <Gadget {...gadget} />
      )}
    </FocusKeeper>
  );
}

/** Hands the focus back to the grid when it goes. On the page itself, Delete would remove objects. */
function FocusKeeper({ children }: { readonly children: ReactNode }): ReactElement {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = box.current;
    return () => {
      if (element?.contains(document.activeElement))
        element.closest<HTMLElement>('[role="grid"]')?.focus({ preventScroll: true });
    };
  }, []);
  return (
    <div ref={box} className="table-editor">
      {children}
    </div>
  );
}

/** Text for the whole range. It needs nothing from main, so no keystroke is lost while the cursor moves. */
function TypedText({ label }: { readonly label: string }): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [error, setError] = useState<string | null>(null);
  const sendDriver = (element: HTMLInputElement): void => {
    const text = element.value;
    // Emptied meanwhile, so that leaving does not send it again.
    element.value = '';
    tableChannel.call(BFM_TABLE_TYPED, { text }).then(
      () => element.isConnected && element.value === '' && commitDrafts(),
      (reason: unknown) => {
        if (!element.isConnected) reportError(reason);
        element.value ||= text;
        setError(messageOf(reason));
      },
    );
  };
  useLayoutEffect(() => {
    const element = input.current;
    element?.focus();
    setHint(HINT);
    const release = holdDraft(() => {
      release();
      if (element?.value)
        tableChannel.call(BFM_TABLE_TYPED, { text: element.value }).catch(reportError);
      useTable.setState({ isTyping: false });
    });
    return () => {
      release();
      setHint(null);
    };
  }, []);
  return (
    <div className="field">
      <input
        ref={input}
        aria-label={label}
        spellCheck={false}
        autoComplete="off"
        aria-invalid={error !== null}
        onChange={() => setError(null)}
        onKeyDown={({ key, currentTarget, nativeEvent }) => {
          if (nativeEvent.isComposing) return;
          if (key === 'Escape') currentTarget.value = '';
          if (key === 'Enter' && holdsDriver(currentTarget)) sendDriver(currentTarget);
        }}
        onBlur={() => {
          // Switching to another program is not leaving the field.
          if (document.hasFocus()) commitDrafts();
        }}
      />
      <FieldError text={error} />
    </div>
  );
}
