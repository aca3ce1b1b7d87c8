import { Tabs } from 'radix-ui';
import { type ReactElement, type ReactNode, useContext } from 'react';
import type { DialogGroupView, ElementView } from '../../shared/protocol/dialogViews';
import { commitDrafts } from '../connection/drafts';
import { DialogNumber, IsShown } from './dialogContext';
import { tellDialog } from './dialogStore';

interface TabGroupProps {
  readonly view: DialogGroupView;
  readonly show: (child: ElementView) => ReactNode;
}

/** Every tab stays mounted, so it keeps its cursor and undo stack, and the dialog its size. */
export function TabGroup({ view, show }: TabGroupProps): ReactElement {
  const dialog = useContext(DialogNumber);
  const isShown = useContext(IsShown);
  const { key, children, activeTab, isEnabled } = view;
  const active = (children.find((child) => child.key === activeTab) ?? children[0])?.key ?? '';
  const choose = (tab: string): void => {
    commitDrafts();
    tellDialog(dialog, { kind: 'tab', key, tab });
  };
  return (
    <Tabs.Root
      className="dialog-tabs"
      value={active}
      activationMode="manual"
      onValueChange={choose}
    >
      <Tabs.List className="choice-tabs">
        {children.map((child, index) => (
          <Tabs.Trigger
            key={child.key}
            className="button chip"
            value={child.key}
            disabled={!isEnabled}
          >
            {(child.kind === 'group' && child.title) || `Tab ${index + 1}`}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {children.map((child) => (
        <Tabs.Content
          key={child.key}
          className="dialog-tab"
          value={child.key}
          tabIndex={-1}
          forceMount
        >
          <IsShown value={isShown && child.key === active}>
            {show(child.kind === 'group' ? { ...child, title: '' } : child)}
          </IsShown>
        </Tabs.Content>
      ))}
    </Tabs.Root>
  );
}
