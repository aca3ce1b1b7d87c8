import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { GroupView } from '../../../shared/protocol/views';
import { ContextMenu } from '../../window/ContextMenu';
import { parametersIn } from './attributeFilter';
import { askIfCanPaste, useCanPaste, valueMenuItems } from './valueCommands';

interface GroupHeadingProps {
  readonly group: GroupView;
  readonly subject: number;
  readonly isOpen: boolean;
  readonly setOpen: (isOpen: boolean) => void;
}

/** Folds the group. Its menu copies, pastes and resets all that is in it. */
export function GroupHeading({ group, subject, isOpen, setOpen }: GroupHeadingProps): ReactElement {
  const paste = useCanPaste();
  const keys = parametersIn(group.items).map(({ key }) => key);
  return (
    <ContextMenu
      onOpen={() => askIfCanPaste(subject, keys)}
      listItems={() => valueMenuItems(subject, keys, { paste, reset: true })}
    >
      <button className="group-heading" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        <ChevronRight className="chevron" size={12} aria-hidden />
        {group.label}
      </button>
    </ContextMenu>
  );
}
