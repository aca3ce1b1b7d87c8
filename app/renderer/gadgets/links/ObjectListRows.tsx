import {
  type KeyboardEvent,
  type PointerEvent,
  type ReactElement,
  useEffect,
  useId,
  useState,
} from 'react';
import { clamp } from '../../../shared/clamp';
import type { NodeView } from '../../../shared/protocol/views';
import type { ObjectListEntry } from '../../../shared/types/ObjectList';
import { NodeIcon } from '../NodeIcon';
import { trackDrag } from '../trackDrag';

interface ObjectListRowsProps {
  readonly label: string;
  readonly entries: readonly ObjectListEntry[];
  readonly targets: readonly NodeView[];
  /** -1 for none. */
  readonly selected: number;
  readonly isEnabled: boolean;
  readonly onSelect: (index: number) => void;
  readonly onReorder: (entries: readonly ObjectListEntry[]) => void;
  readonly onRemove: () => void;
  readonly onOpen: (node: number) => void;
}

const STEPS: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** A drag, or Alt with an arrow key, moves a row. */
export function ObjectListRows(props: ObjectListRowsProps): ReactElement {
  const { label, entries, targets, selected, isEnabled, onSelect, onReorder, onRemove, onOpen } =
    props;
  const id = useId();
  const [draggedTo, setDraggedTo] = useState<number | null>(null);
  const views = new Map(targets.map((target) => [target.node, target]));
  const within = (index: number): number => clamp(index, 0, entries.length - 1);
  const moved = (from: number, to: number): readonly ObjectListEntry[] =>
    entries.toSpliced(from, 1).toSpliced(to, 0, ...entries.slice(from, from + 1));
  const move = (from: number, to: number): void => {
    if (from !== to) onReorder(moved(from, to));
    onSelect(to);
  };
  const open = (): void => {
    const target = views.get(entries[selected]?.link.marker ?? 0);
    if (target) onOpen(target.node);
  };
  const marked = draggedTo ?? selected;
  useEffect(() => {
    document.getElementById(`${id}-${marked}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, marked]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    const canChange = isEnabled && selected >= 0;
    if (step && event.altKey && canChange) move(selected, within(selected + step));
    else if (step) onSelect(within(selected + step));
    else if (['Delete', 'Backspace'].includes(event.key) && canChange) onRemove();
    else if (event.key === 'Enter') open();
    else return;
    event.preventDefault();
  };
  const drag = (press: PointerEvent, from: number): void => {
    if (press.button !== 0) return;
    onSelect(from);
    const { parentElement: list, clientHeight } = press.currentTarget;
    if (!isEnabled || !list) return;
    const start = press.clientY + list.scrollTop;
    let to = from;
    trackDrag(press, {
      move: ({ clientY }) => {
        to = within(from + Math.round((clientY + list.scrollTop - start) / clientHeight));
        setDraggedTo(to);
      },
      end: () => {
        setDraggedTo(null);
        move(from, to);
      },
      cancel: () => setDraggedTo(null),
    });
  };

  return (
    <div
      className="object-list"
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-disabled={!isEnabled}
      aria-activedescendant={marked < 0 ? undefined : `${id}-${marked}`}
      onKeyDown={onKeyDown}
      onDoubleClick={open}
    >
      {(draggedTo === null ? entries : moved(selected, draggedTo)).map(({ link }, index) => {
        const view = views.get(link.marker);
        return (
          <div
            key={index}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === marked}
            onPointerDown={(press) => drag(press, index)}
          >
            {view && <NodeIcon view={view} />}
            {view ? <span className="ellipsis">{view.name}</span> : <i>Not in the scene</i>}
          </div>
        );
      })}
    </div>
  );
}
