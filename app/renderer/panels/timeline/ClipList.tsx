import { Check, Clapperboard, Pencil, Plus, Trash2 } from 'lucide-react';
import { Checkbox, Popover } from 'radix-ui';
import { type ReactElement, useState } from 'react';
import * as bfm from '../../../shared/protocol/timelineMessages';
import { reportError } from '../../connection/notices';
import { GadgetPopover } from '../../gadgets/GadgetPopover';
import { IconButton } from '../../gadgets/IconButton';
import { RenameField } from '../RenameField';
import { send, timelineChannel, useTimeline } from './timelineStore';

export function ClipList(): ReactElement {
  const clips = useTimeline(({ view }) => view?.clips) ?? [];
  const [renaming, setRenaming] = useState(0);
  const add = (): void =>
    void timelineChannel.call(bfm.BFM_TIMELINE_NEW_CLIP, {}).then(setRenaming, reportError);
  return (
    <Popover.Root onOpenChange={() => setRenaming(0)}>
      <Popover.Trigger className="button">
        <Clapperboard size={13} aria-hidden />
        Clips
      </Popover.Trigger>
      <GadgetPopover label="Clips" className="timeline-clips">
        {clips.map((clip) => {
          const { node, name, plays } = clip;
          return (
            <div key={node} className="timeline-clip" tabIndex={-1}>
              <Checkbox.Root
                className="checkbox"
                aria-label={`${name} plays`}
                checked={plays}
                onCheckedChange={() =>
                  send(bfm.BFM_TIMELINE_CLIP, { clip: node, action: plays ? 'stop' : 'play' })
                }
              >
                <Checkbox.Indicator asChild>
                  <Check size={12} strokeWidth={3} aria-hidden />
                </Checkbox.Indicator>
              </Checkbox.Root>
              {node === renaming ? (
                <RenameField channel={timelineChannel} view={clip} onDone={() => setRenaming(0)} />
              ) : (
                <span className="timeline-label ellipsis" onDoubleClick={() => setRenaming(node)}>
                  {name}
                </span>
              )}
              <IconButton
                icon={Pencil}
                label={`Rename ${name}`}
                onClick={() => setRenaming(node)}
              />
              <IconButton
                icon={Trash2}
                label={`Delete ${name} and its tracks`}
                onClick={() => send(bfm.BFM_TIMELINE_CLIP, { clip: node, action: 'delete' })}
              />
            </div>
          );
        })}
        <button className="button" onClick={add}>
          <Plus size={13} aria-hidden />
          New Clip from the Scene’s Keys
        </button>
      </GadgetPopover>
    </Popover.Root>
  );
}
