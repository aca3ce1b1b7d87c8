import { Command } from 'cmdk';
import { type ReactElement, useEffect, useState } from 'react';
import type { NodeView } from '../../../shared/protocol/views';
import { reportError } from '../../connection/notices';
import { NodeIcon } from '../NodeIcon';
import type { GadgetProps } from '../ValueSource';

interface TargetListProps extends GadgetProps {
  readonly onChoose: (marker: number) => void;
  /** Offers "None". */
  readonly onClear?: () => void;
}

/** The nodes that a link or list takes, with a search. */
export function TargetList({
  parameter,
  source,
  onChoose,
  onClear,
}: TargetListProps): ReactElement {
  const [search, setSearch] = useState('');
  const [targets, setTargets] = useState<readonly NodeView[] | null>(null);
  useEffect(() => {
    source.listLinkTargets(parameter.key, search).then(setTargets, reportError);
  }, [source, parameter.key, search]);
  const [highlighted, setHighlighted] = useState('');
  // The answer comes after the keystroke, and may no longer hold what was highlighted.
  const values = [...(targets ?? []).map(({ node }) => String(node)), 'none'];
  return (
    <Command
      label={`Search for ${parameter.label}`}
      shouldFilter={false}
      value={values.includes(highlighted) ? highlighted : values[0]}
      onValueChange={setHighlighted}
    >
      <Command.Input placeholder="Search" value={search} onValueChange={setSearch} />
      <Command.List>
        {targets && (
          <Command.Empty className="empty-note">Nothing of that name fits here.</Command.Empty>
        )}
        {targets?.map((target) => (
          <Command.Item
            key={target.node}
            className="menu-item"
            value={String(target.node)}
            onSelect={() => onChoose(target.node)}
          >
            <NodeIcon view={target} />
            <span className="ellipsis">{target.name}</span>
          </Command.Item>
        ))}
        {targets && onClear && search === '' && (
          <Command.Item className="menu-item" value="none" onSelect={onClear}>
            <span className="menu-icon" />
            None
          </Command.Item>
        )}
      </Command.List>
    </Command>
  );
}
