import { ChevronRight } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { GroupView } from '../../../shared/protocol/views';
import type { ValueSource } from '../../gadgets/ValueSource';
import { ParameterRow } from './ParameterRow';

export function GroupSection({
  group,
  source,
}: {
  readonly group: GroupView;
  readonly source: ValueSource;
}): ReactElement {
  const [isOpen, setOpen] = useState(true);
  return (
    <div className="group" role="group" aria-label={group.label}>
      <button className="group-heading" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight className="chevron" size={12} aria-hidden />
        {group.label}
      </button>
      {isOpen &&
        group.items.map((item) =>
          'items' in item ? (
            <GroupSection key={item.id} group={item} source={source} />
          ) : (
            <ParameterRow key={item.key} parameter={item} source={source} />
          ),
        )}
    </div>
  );
}
