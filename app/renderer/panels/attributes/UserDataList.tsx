import {
  type DragEvent,
  type KeyboardEvent,
  type ReactElement,
  useId,
  useRef,
  useState,
} from 'react';
import type { UserDataEntry } from '../../../shared/protocol/attributeMessages';
import type { UserDataChange } from '../../../shared/protocol/valueMessages';

type Where = 'before' | 'after' | 'inside';

interface UserDataListProps {
  readonly entries: readonly UserDataEntry[];
  readonly current: UserDataEntry;
  readonly onChoose: (entry: UserDataEntry) => void;
  readonly onChange: (key: string, change: UserDataChange) => void;
}

const STEPS: Readonly<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

export function UserDataList({
  entries,
  current,
  onChoose,
  onChange,
}: UserDataListProps): ReactElement {
  const dragged = useRef<string | null>(null);
  const [over, setOver] = useState<{ on: string; where: Where } | null>(null);
  const prefix = useId();

  const onKeyDown = (event: KeyboardEvent): void => {
    const next = entries[entries.indexOf(current) + (STEPS[event.key] ?? NaN)];
    if (next) onChoose(next);
    else if (event.key === 'Delete' || event.key === 'Backspace')
      onChange(current.key, { kind: 'remove' });
    else return;
    event.preventDefault();
  };

  const onDragOver = (event: DragEvent, { key, isGroup }: UserDataEntry): void => {
    if (dragged.current === null || dragged.current === key) return;
    event.preventDefault();
    const { top, height } = event.currentTarget.getBoundingClientRect();
    const share = (event.clientY - top) / height;
    setOver({
      on: key,
      where: isGroup && share > 0.3 ? 'inside' : share < 0.5 ? 'before' : 'after',
    });
  };

  return (
    <div
      className="user-data-list"
      role="listbox"
      aria-label="User parameters"
      aria-activedescendant={`${prefix}${current.id}`}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {entries.map((entry) => (
        <div
          key={entry.id}
          ref={(element) => {
            if (entry === current) element?.scrollIntoView({ block: 'nearest' });
          }}
          id={`${prefix}${entry.id}`}
          role="option"
          aria-label={entry.label}
          aria-selected={entry === current}
          data-over={over?.on === entry.key ? over.where : undefined}
          data-group={entry.isGroup}
          style={{ paddingLeft: 8 + entry.depth * 16 }}
          draggable
          onClick={() => onChoose(entry)}
          onDragStart={() => (dragged.current = entry.key)}
          onDragOver={(event) => onDragOver(event, entry)}
          onDragLeave={() => setOver(null)}
          onDrop={() =>
            dragged.current !== null && over && onChange(dragged.current, { kind: 'drop', ...over })
          }
          onDragEnd={() => {
            dragged.current = null;
            setOver(null);
          }}
        >
          <span className="ellipsis">{entry.label}</span>
          <span>{entry.typeName}</span>
        </div>
      ))}
    </div>
  );
}
