import { type BaseContainer, containerType } from '../../../../shared/data/BaseContainer';
import type { Plain } from '../../../../shared/data/Plain';
import { activeDialogHost } from './DialogHost';

/** What the registered dialogs want saved with the window's layout, by plugin id. */
export function getDialogLayoutData(): Record<string, Plain> {
  const { sessions, layoutData } = activeDialogHost();
  for (const session of sessions) layoutData.collect(session);
  return Object.fromEntries(
    [...layoutData.kept].map(([id, data]) => [id, containerType.write(data)]),
  );
}

/** Gives each dialog its data now, or when it next opens. */
export function setDialogLayoutData(data: Readonly<Record<string, Plain>>): void {
  const { sessions, layoutData } = activeDialogHost();
  layoutData.kept.clear();
  for (const [id, plain] of Object.entries(data)) {
    const container = readContainer(plain);
    if (container) layoutData.kept.set(id, container);
  }
  for (const session of sessions) layoutData.deliver(session);
}

/** One dialog's damaged data must not cost the others theirs. */
function readContainer(plain: Plain): BaseContainer | null {
  try {
    return containerType.read(plain);
  } catch {
    return null;
  }
}
