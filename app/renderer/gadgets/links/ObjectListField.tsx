import { ListX, Minus, Plus } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { ObjectList, type ObjectListEntry, objectListType } from '../../../shared/types/ObjectList';
import { reportError } from '../../connection/notices';
import { GadgetPopover } from '../GadgetPopover';
import { IconButton } from '../IconButton';
import { setValue } from '../setValue';
import { type GadgetProps, MIXED, useValue } from '../ValueSource';
import { ObjectListRows } from './ObjectListRows';
import { PickButton } from './PickButton';
import { TargetList } from './TargetList';
import { useNodeDrop } from './useNodeDrop';

/** Lists that differ can still be added to, each keeping what it has, or emptied. */
export function ObjectListField(gadget: GadgetProps): ReactElement {
  const {
    parameter: { key, label },
    source,
  } = gadget;
  const { value, targets = [], isMixed, isEnabled } = useValue(gadget);
  const { dropTarget, invitation } = useNodeDrop(gadget);
  const [cursor, setCursor] = useState(-1);
  const entries = isMixed ? [] : objectListType.read(value ?? []).entries;
  const selected = Math.min(cursor, entries.length - 1);
  const setEntries = (next: readonly ObjectListEntry[]): void =>
    setValue(gadget, objectListType.write(new ObjectList(next)));
  const remove = (): void => setEntries(entries.filter((_entry, index) => index !== selected));
  const add = (marker: number): void =>
    void source.drop(key, { kind: 'nodes', nodes: [marker] }).catch(reportError);
  return (
    <div className="gadget-stack" role="group" aria-label={label} {...dropTarget}>
      {entries.length > 0 ? (
        <ObjectListRows
          label={label}
          entries={entries}
          targets={targets}
          selected={selected}
          isEnabled={isEnabled}
          onSelect={setCursor}
          onReorder={setEntries}
          onRemove={remove}
          onOpen={(node) => source.reveal(node)}
        />
      ) : (
        <div className="gadget-cell">
          <div className="field object-list-note" data-mixed={isMixed}>
            {isMixed ? MIXED : invitation}
          </div>
        </div>
      )}
      <div className="gadget-cell">
        <Popover.Root>
          <Popover.Trigger asChild>
            <IconButton icon={Plus} label={`Add to ${label}`} disabled={!isEnabled} />
          </Popover.Trigger>
          <GadgetPopover label={label} className="search-list link-choices">
            <TargetList {...gadget} onChoose={add} />
          </GadgetPopover>
        </Popover.Root>
        <PickButton {...gadget} />
        <IconButton
          icon={Minus}
          label={`Remove from ${label}`}
          disabled={!isEnabled || selected < 0}
          onClick={remove}
        />
        <IconButton
          icon={ListX}
          label={`Clear ${label}`}
          disabled={!isEnabled || (!isMixed && entries.length === 0)}
          onClick={() => setEntries([])}
        />
      </div>
    </div>
  );
}
