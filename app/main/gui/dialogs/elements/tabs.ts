import { refusal } from '../../../../shared/PlinthError';
import type { DialogElement, Group } from './DialogElement';
import type { DialogLayout } from './DialogLayout';

export function isTabGroup(element: DialogElement | undefined): element is Group {
  return element?.kind === 'group' && element.look.variant === 'tabs';
}

/** The first, if the one that was chosen is hidden or gone. */
export function shownTab(layout: DialogLayout, group: Group): DialogElement | undefined {
  const tabs = layout.all.filter(({ parent, isHidden }) => parent === group.key && !isHidden);
  return tabs.find(({ key }) => key === group.look.activeTab) ?? tabs[0];
}

export function showTab(layout: DialogLayout, group: Group, tab: DialogElement): void {
  if (tab.parent !== group.key) throw refusal(`Element ${tab.id} is not a tab of ${group.id}`);
  layout.put({ ...group, look: { ...group.look, activeTab: tab.key } });
}

/** Shows every tab that the element lies in. */
export function revealElement(layout: DialogLayout, element: DialogElement): void {
  const parent = layout.find(element.parent ?? '');
  if (isTabGroup(parent)) showTab(layout, parent, element);
  if (parent) revealElement(layout, parent);
}
