import { Command } from 'cmdk';
import { type ReactElement, useEffect, useState } from 'react';
import {
  BFM_MATERIALS_OTHERS,
  BFM_MATERIALS_REPLACE,
} from '../../../shared/protocol/materialMessages';
import type { NodeView } from '../../../shared/protocol/views';
import { reportError } from '../../connection/notices';
import { NodeIcon } from '../../gadgets/NodeIcon';
import { materialsChannel as channel } from './useMaterialTiles';

/** The materials that can take the place of the selected ones, with a search. */
export function ReplacementList({ onDone }: { readonly onDone: () => void }): ReactElement {
  const [search, setSearch] = useState('');
  const [others, setOthers] = useState<readonly NodeView[] | null>(null);
  const [highlighted, setHighlighted] = useState('');
  useEffect(() => {
    channel.call(BFM_MATERIALS_OTHERS, { search }).then(setOthers, reportError);
  }, [search]);
  const values = (others ?? []).map(({ node }) => String(node));
  const choose = (material: number): void => {
    channel.call(BFM_MATERIALS_REPLACE, { material }).catch(reportError);
    onDone();
  };
  return (
    <Command
      label="Replace with"
      shouldFilter={false}
      value={values.includes(highlighted) ? highlighted : values[0]}
      onValueChange={setHighlighted}
    >
      <Command.Input placeholder="Replace with…" value={search} onValueChange={setSearch} />
      <Command.List>
        {others && <Command.Empty className="empty-note">No other material matches.</Command.Empty>}
        {others?.map((other) => (
          <Command.Item
            key={other.node}
            className="menu-item"
            value={String(other.node)}
            onSelect={() => choose(other.node)}
          >
            <NodeIcon view={other} />
            <span className="ellipsis">{other.name}</span>
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  );
}
