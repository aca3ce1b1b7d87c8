import type { DockviewApi, IDockviewPanel } from 'dockview-react';
import { BFM_CHECKCLOSE, BFM_DIALOG_REVEAL } from '../../shared/protocol/dialogMessages';
import { reportError } from '../connection/notices';
import { dialogsChannel, findDocked, type ShownDialog, useDialogs } from './dialogStore';

const pluginOf = (panel: IDockviewPanel): unknown => panel.params?.pluginId;

/** Gives each docked dialog a panel for as long as it is open, and closes one whose panel has gone. */
export function dockDialogs(api: DockviewApi): void {
  const panelOf = (dialog?: ShownDialog): IDockviewPanel | undefined => {
    const pluginId = dialog?.view.dockedAs;
    return pluginId ? api.panels.find((panel) => pluginOf(panel) === pluginId) : undefined;
  };
  const show = (dialog?: ShownDialog): void => {
    if (!dialog?.view.dockedAs) return;
    const { title, dockedAs: pluginId } = dialog.view;
    const panel = panelOf(dialog);
    const beside = api.getPanel('console');
    if (panel && panel.title !== title) panel.api.setTitle(title);
    if (panel) return;
    api.addPanel({
      id: `dialog.${pluginId}`,
      component: 'dialog',
      title,
      params: { pluginId },
      position: beside && { referencePanel: beside, direction: 'within' },
    });
  };
  useDialogs.getState().shown.forEach(show);
  useDialogs.subscribe(({ shown }, before) => {
    for (const [number, dialog] of shown) if (before.shown.get(number) !== dialog) show(dialog);
    for (const [number, dialog] of before.shown)
      if (!shown.has(number) && !findDocked(dialog.view.dockedAs)) panelOf(dialog)?.api.close();
  });
  dialogsChannel.handle(BFM_DIALOG_REVEAL, ({ dialog }) =>
    panelOf(useDialogs.getState().shown.get(dialog))?.api.setActive(),
  );
  // Not at once: loading a layout removes every panel, and may then add this one again.
  api.onDidRemovePanel((panel) =>
    queueMicrotask(() => {
      const dialog = findDocked(pluginOf(panel));
      if (!dialog || panelOf(dialog)) return;
      dialogsChannel
        .call(BFM_CHECKCLOSE, { dialog: dialog.number })
        .then(() => show(findDocked(pluginOf(panel))), reportError);
    }),
  );
}
