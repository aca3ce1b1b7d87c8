import type { DockviewApi, IDockviewPanel } from 'dockview-react';
import { uiScale } from '../connection/workspace';
import { PANEL_TITLES, type PanelId } from './workspace/defaultLayout';

const MANUAL_WIDTH = 380;
/** Where the keyboard starts in a panel: the first of these that it has. */
const ENTRANCES = [
  ':is([role="application"], [role="tree"], [role="grid"], [role="listbox"], article)[tabindex="0"]',
  'input:enabled',
  'button:enabled',
];

/** A panel that was closed comes back as a tab of the active one, and the manual beside the viewport. */
export function showPanel(api: DockviewApi, id: PanelId): void {
  const referencePanel = id === 'manual' ? api.getPanel('viewport') : undefined;
  const place = referencePanel && {
    position: { referencePanel, direction: 'right' as const },
    initialWidth: MANUAL_WIDTH * uiScale(),
  };
  focusPanel(
    api.getPanel(id) ?? api.addPanel({ id, component: id, title: PANEL_TITLES[id], ...place }),
  );
}

/** Goes through the panels that are in front, in the order of the page. */
export function focusNextPanel(api: DockviewApi, step: 1 | -1): void {
  const groups = api.groups.toSorted((a, b) =>
    a.element.compareDocumentPosition(b.element) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );
  const at = groups.findIndex(({ element }) => element.contains(document.activeElement));
  const next = groups.at(at < 0 ? Math.min(step, 0) : (at + step) % groups.length)?.activePanel;
  if (next) focusPanel(next);
}

function focusPanel(panel: IDockviewPanel): void {
  panel.api.setActive();
  const { element } = panel.view.content;
  const focus = (): void => {
    if (element.contains(document.activeElement)) return;
    ENTRANCES.map((selector) => element.querySelector<HTMLElement>(selector))
      .find(Boolean)
      ?.focus({ preventScroll: true });
  };
  // Once the panel is drawn, and a menu that closes has given the focus back.
  requestAnimationFrame(() => setTimeout(focus));
}
