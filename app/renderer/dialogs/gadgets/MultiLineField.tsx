import { type KeyboardEvent, type ReactElement, useEffect, useRef, useState } from 'react';
import {
  DR_MULTILINE_MONOSPACED,
  DR_MULTILINE_STATUSBAR,
} from '../../../shared/protocol/publicIds';
import { reportError } from '../../connection/notices';
import type { GadgetProps } from '../../gadgets/ValueSource';
import { answerers } from '../shownElements';

/** CodeMirror is loaded when the first of these is shown. */
export function MultiLineField({
  parameter: { key, label },
  source,
  style,
}: GadgetProps & { readonly style: number }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [position, setPosition] = useState('Line 1, column 1');
  useEffect(() => {
    const parent = host.current;
    const cell = parent?.closest('.dialog-gadget');
    if (!parent || !cell) return;
    const editor = import('./TextEditor').then(
      ({ TextEditor }) =>
        new TextEditor({ parent, key, label, source, style, showPosition: setPosition }),
    );
    editor.catch(reportError);
    answerers.set(cell, async (request) => (await editor).answer(request));
    return () => {
      answerers.delete(cell);
      editor.then(
        (loaded) => loaded.destroy(),
        () => undefined,
      );
    };
  }, [key, label, source, style]);
  return (
    <div
      className="dialog-editor"
      data-monospaced={(style & DR_MULTILINE_MONOSPACED) !== 0}
      onKeyDown={keepTyping}
    >
      <div ref={host} />
      {(style & DR_MULTILINE_STATUSBAR) !== 0 && <div className="dialog-status">{position}</div>}
    </div>
  );
}

/** Typing and the clipboard's keys are not the editor's shortcuts here. */
function keepTyping(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || /^[acvx]$/i.test(event.key)) event.stopPropagation();
}
