import { create } from 'zustand';

/** What the Edit menu's Cut, Copy and Paste do in place of acting on nodes. One that is missing is disabled. */
export type EditActions = Readonly<Partial<Record<'cut' | 'copy' | 'paste', () => void>>>;

const ACTIONS = new Map<string, keyof EditActions>([
  ['edit.cut', 'cut'],
  ['edit.copy', 'copy'],
  ['edit.paste', 'paste'],
]);
/** Reaching for a command leaves its target as it is. */
const COMMAND_SOURCES = '.menu-bar, [role="menu"], .search-list';

export const useEditTarget = create<{ element: Element; actions: EditActions } | null>(() => null);

for (const type of ['pointerdown', 'focusin'])
  addEventListener(type, ({ target }) => release(target), { capture: true });

function release(target: EventTarget | null): void {
  if (target instanceof Element && !target.closest(COMMAND_SOURCES))
    useEditTarget.setState(null, true);
}

/** Call it when the element is clicked or focused. It lasts until something else is. */
export function claimEdits(element: Element, actions: EditActions): void {
  useEditTarget.setState({ element, actions }, true);
}

/** Undefined if the command keeps its usual meaning, and null if it has none here. */
export function claimedAction(
  commandId: string,
  target = useEditTarget.getState(),
): (() => void) | null | undefined {
  const action = ACTIONS.get(commandId);
  return action && target?.element.isConnected ? (target.actions[action] ?? null) : undefined;
}
