import { CalendarDays } from 'lucide-react';
import { Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import { DateTime } from '../../shared/types/DateTime';
import { reportError } from '../connection/notices';
import { Calendar } from './Calendar';
import { GadgetPopover } from './GadgetPopover';
import { IconButton } from './IconButton';
import { TextField } from './TextField';
import { type GadgetProps, useValue } from './ValueSource';

export function DateTimeField(gadget: GadgetProps): ReactElement {
  const { key, label } = gadget.parameter;
  const { value, isMixed, isEnabled } = useValue(gadget);
  const [isOpen, setOpen] = useState(false);
  const iso = typeof value === 'string' ? value : DateTime.DEFAULT.toString();
  // As text, since a date that is typed alone leaves each node its own time of day.
  const choose = (text: string): void => {
    setOpen(false);
    gadget.source.commit(key, { kind: 'text', text }).catch(reportError);
  };
  return (
    <>
      <TextField {...gadget} text={iso.replace('T', ' ')} />
      <Popover.Root open={isOpen} onOpenChange={setOpen}>
        <Popover.Trigger asChild>
          <IconButton icon={CalendarDays} label={`Choose ${label}`} disabled={!isEnabled} />
        </Popover.Trigger>
        <GadgetPopover label={label} className="gadget-popover">
          <Calendar day={iso.slice(0, 10)} isMixed={isMixed} onChoose={choose} />
          <button className="button" onClick={() => choose('now')}>
            Now
          </button>
        </GadgetPopover>
      </Popover.Root>
    </>
  );
}
