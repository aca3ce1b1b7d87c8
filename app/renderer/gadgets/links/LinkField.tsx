import { ArrowUpRight, X } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { BaseLink } from '../../../shared/data/BaseLink';
import { GadgetPopover } from '../GadgetPopover';
import { IconButton } from '../IconButton';
import { NodeIcon } from '../NodeIcon';
import { setValue } from '../setValue';
import { type GadgetProps, MIXED, useValue } from '../ValueSource';
import { PickButton } from './PickButton';
import { TargetList } from './TargetList';
import { useNodeDrop } from './useNodeDrop';

export function LinkField(gadget: GadgetProps): ReactElement {
  const {
    parameter: { label },
    source,
  } = gadget;
  const { targets, isMixed, isEnabled } = useValue(gadget);
  const [isOpen, setOpen] = useState(false);
  const { dropTarget, invitation } = useNodeDrop(gadget);
  const shown = isMixed ? undefined : targets?.[0];
  const choose = (link: BaseLink): void => {
    setOpen(false);
    setValue(gadget, link);
  };
  const clear = (): void => choose(BaseLink.EMPTY);
  return (
    <>
      <Popover.Root open={isOpen} onOpenChange={setOpen}>
        <Popover.Trigger
          className="field link-field"
          aria-label={label}
          aria-description={isMixed ? MIXED : shown?.name}
          disabled={!isEnabled}
          data-mixed={isMixed}
          data-empty={!shown}
          onKeyDown={({ key }) => {
            if (key === 'Delete' || key === 'Backspace') clear();
          }}
          {...dropTarget}
        >
          {shown && <NodeIcon view={shown} />}
          <span className="ellipsis">{isMixed ? MIXED : (shown?.name ?? invitation)}</span>
        </Popover.Trigger>
        <GadgetPopover label={label} className="search-list link-choices">
          <TargetList
            {...gadget}
            onChoose={(marker) => choose(new BaseLink(marker))}
            onClear={clear}
          />
        </GadgetPopover>
      </Popover.Root>
      {(shown ?? isMixed) && isEnabled && (
        <IconButton icon={X} label={`Clear ${label}`} tabIndex={-1} onClick={clear} />
      )}
      {shown && (
        <IconButton
          icon={ArrowUpRight}
          label={`Show ${label}`}
          onClick={() => source.reveal(shown.node)}
        />
      )}
      <PickButton {...gadget} />
    </>
  );
}
