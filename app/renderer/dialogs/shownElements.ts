import { clamp } from '../../shared/clamp';
import type { ElementAnswer, ElementRequest } from '../../shared/protocol/dialogViews';

type Answerer = (request: ElementRequest) => Promise<ElementAnswer>;

const FOCUSABLE =
  'input, textarea, select, [contenteditable], button:not([tabindex="-1"]), [tabindex="0"]';

/** Not looked up in the document, which a docked dialog leaves while another tab is in front. */
const cells = new Map<string, HTMLElement>();

/** For the cells whose gadget answers requests itself. */
export const answerers = new WeakMap<Element, Answerer>();

export function cellRef(dialog: number, key: string): (cell: HTMLElement | null) => () => void {
  const name = `${dialog} ${key}`;
  return (cell) => {
    if (cell) cells.set(name, cell);
    return () => {
      if (cells.get(name) === cell) cells.delete(name);
    };
  };
}

export async function answerRequest(
  dialog: number,
  key: string,
  request: ElementRequest,
): Promise<ElementAnswer> {
  const cell = cells.get(`${dialog} ${key}`);
  if (!cell) return null;
  const answerer = answerers.get(cell);
  if (answerer) return answerer(request);
  const input = cell.querySelector<HTMLInputElement | HTMLTextAreaElement>(
    'input[type="text"], textarea',
  );
  if (request.kind === 'activate') cell.querySelector<HTMLElement>(FOCUSABLE)?.focus();
  if (!input) return null;
  const isBackward = input.selectionDirection === 'backward';
  if (request.kind === 'getCursor') return isBackward ? input.selectionStart : input.selectionEnd;
  if (request.kind === 'getBlockStart')
    return isBackward ? input.selectionEnd : input.selectionStart;
  if (request.kind === 'selectAll') input.setSelectionRange(0, input.value.length);
  if (request.kind === 'setCursor') {
    const position = clamp(request.position, 0, input.value.length);
    input.setSelectionRange(position, position);
  }
  return null;
}

/** If the change replaces the gadget that has the focus, its successor of the same id gets it, with the cursor. */
export function keepingFocus(change: () => void): void {
  const focused = document.activeElement;
  const [name] =
    [...cells].findLast(([, cell]) => cell.matches('.dialog-gadget') && cell.contains(focused)) ??
    [];
  const index = focusablesOf(name).indexOf(focused as HTMLElement);
  change();
  if (document.activeElement === focused || focused?.isConnected) return;
  const successor = focusablesOf(name)[index];
  successor?.focus();
  if (
    successor instanceof HTMLInputElement &&
    focused instanceof HTMLInputElement &&
    successor.type === 'text'
  )
    successor.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

function focusablesOf(name = ''): HTMLElement[] {
  return [...(cells.get(name)?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? [])];
}
