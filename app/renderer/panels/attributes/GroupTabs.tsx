import type { KeyboardEvent, ReactElement } from 'react';
import type { GroupView } from '../../../shared/protocol/views';
import { hasModKey } from '../../window/shortcuts';

interface GroupTabsProps {
  readonly groups: readonly GroupView[];
  readonly openIds: readonly string[];
  readonly onChange: (ids: readonly string[]) => void;
}

/** A click shows one group; with Shift or Ctrl it adds or removes one. */
export function GroupTabs({ groups, openIds, onChange }: GroupTabsProps): ReactElement {
  const toggled = (id: string): readonly string[] => {
    if (!openIds.includes(id)) return [...openIds, id];
    return openIds.length > 1 ? openIds.filter((other) => other !== id) : openIds;
  };
  const tabStop = groups.find(({ id }) => openIds.includes(id));
  return (
    <div
      className="choice-tabs group-tabs"
      role="tablist"
      aria-label="Parameter groups"
      aria-multiselectable
      onKeyDown={moveFocus}
    >
      {groups.map((group) => (
        <button
          key={group.id}
          className="button chip"
          role="tab"
          aria-selected={openIds.includes(group.id)}
          tabIndex={group === tabStop ? 0 : -1}
          onClick={(event) =>
            onChange(event.shiftKey || hasModKey(event) ? toggled(group.id) : [group.id])
          }
        >
          {group.label || 'More'}
        </button>
      ))}
    </div>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const tab = event.target as Element;
  const next =
    event.key === 'ArrowRight'
      ? tab.nextElementSibling
      : event.key === 'ArrowLeft'
        ? tab.previousElementSibling
        : null;
  if (next instanceof HTMLElement) next.focus();
}
