import type { IDockviewPanelHeaderProps } from 'dockview-react';
import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { closeDockedDialog } from '../dialogs/DialogPanel';

type TabProps = Pick<IDockviewPanelHeaderProps<{ pluginId?: string }>, 'api' | 'params'>;

/** For the tab of a docked dialog or the manual; nothing for other panels. */
export function CloseTabButton({ api, params: { pluginId } }: TabProps): ReactElement | null {
  if (!pluginId && api.id !== 'manual') return null;
  const close = (): void => {
    if (!pluginId || !closeDockedDialog(pluginId)) api.close();
  };
  return (
    <button
      className="icon-button dialog-tab-close"
      aria-label={`Close ${api.title ?? api.id}`}
      onClick={close}
    >
      <X size={12} aria-hidden />
    </button>
  );
}
