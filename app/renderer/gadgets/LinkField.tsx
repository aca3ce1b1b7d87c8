import { Command } from 'cmdk';
import { ArrowUpRight } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useEffect, useState } from 'react';
import { BaseLink } from '../../shared/data/BaseLink';
import type { NodeView } from '../../shared/protocol/views';
import { reportError } from '../connection/notices';
import { dropOnParameter } from './dropOnParameter';
import { NodeIcon } from './NodeIcon';
import { setValue } from './setValue';
import { useDropTarget } from './useDropTarget';
import { type GadgetProps, MIXED, useValue } from './ValueSource';

export function LinkField(gadget: GadgetProps): ReactElement {
  const { parameter, source } = gadget;
  const { targets, isMixed, isEnabled } = useValue(gadget);
  const [isOpen, setOpen] = useState(false);
  const dropTarget = useDropTarget(isEnabled ? ['objects', 'tags', 'materials'] : [], (transfer) =>
    dropOnParameter(gadget, transfer),
  );
  const shown = isMixed ? undefined : targets?.[0];
  return (
    <>
      <Popover.Root open={isOpen} onOpenChange={setOpen}>
        <Popover.Trigger
          className="field link-field"
          aria-label={parameter.label}
          disabled={!isEnabled}
          data-mixed={isMixed}
          data-empty={!shown}
          onKeyDown={({ key }) => {
            if (key === 'Delete' || key === 'Backspace') setValue(gadget, BaseLink.EMPTY);
          }}
          {...dropTarget}
        >
          {shown && <NodeIcon view={shown} />}
          <span className="ellipsis">{isMixed ? MIXED : (shown?.name ?? 'Drop or choose')}</span>
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            className="popover search-list link-choices"
            aria-label={parameter.label}
            align="start"
            sideOffset={2}
            collisionPadding={8}
          >
            <TargetList
              {...gadget}
              onChoose={(marker) => {
                setOpen(false);
                setValue(gadget, new BaseLink(marker));
              }}
            />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <button
        className="icon-button"
        aria-label={`Show ${parameter.label}`}
        title="Show its attributes"
        disabled={!shown}
        onClick={() => shown && source.reveal(shown.node)}
      >
        <ArrowUpRight size={14} aria-hidden />
      </button>
    </>
  );
}

function TargetList({
  parameter,
  source,
  onChoose,
}: GadgetProps & { readonly onChoose: (marker: number) => void }): ReactElement {
  const [search, setSearch] = useState('');
  const [targets, setTargets] = useState<readonly NodeView[]>([]);
  useEffect(() => {
    source.listLinkTargets(parameter.key, search).then(setTargets, reportError);
  }, [source, parameter.key, search]);
  return (
    <Command label={`Search for ${parameter.label}`} shouldFilter={false}>
      <Command.Input placeholder="Search" value={search} onValueChange={setSearch} />
      <Command.List>
        <Command.Empty className="empty-note">Nothing of that name fits here.</Command.Empty>
        {targets.map((target) => (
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
        {search === '' && (
          <Command.Item className="menu-item" onSelect={() => onChoose(0)}>
            <span className="menu-icon" />
            None
          </Command.Item>
        )}
      </Command.List>
    </Command>
  );
}
