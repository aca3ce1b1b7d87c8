import { Check, Clapperboard } from 'lucide-react';
import { Checkbox, Popover } from 'radix-ui';
import type { ReactElement } from 'react';
import * as bfm from '../../../shared/protocol/timeMessages';
import { reportError } from '../../connection/notices';
import { timeChannel, useTime } from '../../connection/time';
import { GadgetPopover } from '../../gadgets/GadgetPopover';

export function ClipChooser(): ReactElement | null {
  const clips = useTime((state) => state.clips);
  if (clips.length === 0) return null;
  const playing = clips.filter(({ plays }) => plays);
  const summary =
    playing.length === 1 ? playing[0]?.name : `${playing.length} of ${clips.length} clips`;
  return (
    <Popover.Root>
      <Popover.Trigger
        className="button clip-button"
        aria-label={`Clips: ${summary}`}
        title="Clips"
      >
        <Clapperboard size={13} aria-hidden />
        <span className="ellipsis">{summary}</span>
      </Popover.Trigger>
      <GadgetPopover label="Clips" className="clip-list">
        {clips.map(({ marker: clip, name, plays }) => (
          <div key={clip} className="clip-row">
            <label>
              <Checkbox.Root
                className="checkbox"
                aria-label={name}
                checked={plays}
                onCheckedChange={() =>
                  void timeChannel
                    .call(bfm.BFM_TIME_SWITCH_CLIP, { clip, isOn: !plays })
                    .catch(reportError)
                }
              >
                <Checkbox.Indicator asChild>
                  <Check size={12} strokeWidth={3} aria-hidden />
                </Checkbox.Indicator>
              </Checkbox.Root>
              <span className="ellipsis">{name}</span>
            </label>
            <button
              className="button"
              aria-label={`Solo ${name}`}
              title="Switch the other clips off, and fit the range to this one"
              onClick={() =>
                void timeChannel.call(bfm.BFM_TIME_SOLO_CLIP, { clip }).catch(reportError)
              }
            >
              Solo
            </button>
          </div>
        ))}
      </GadgetPopover>
    </Popover.Root>
  );
}
