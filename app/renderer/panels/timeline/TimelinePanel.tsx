import type { IDockviewPanelProps } from 'dockview-react';
import { type ReactElement, type SyntheticEvent, useRef } from 'react';
import { claimEdits } from '../../connection/editTarget';
import { ContextMenu } from '../../window/ContextMenu';
import { shortcutOf } from '../../window/shortcuts';
import { useIsPanelVisible } from '../../window/useIsPanelVisible';
import { SheetCanvas } from './SheetCanvas';
import { actionFor, listKeyActions, runKeyCommand } from './timelineActions';
import { TimelineBar } from './TimelineBar';
import { useTimeline } from './timelineStore';
import { TrackList } from './TrackList';
import './TimelinePanel.css';

export function TimelinePanel({ api }: IDockviewPanelProps): ReactElement | null {
  return useIsPanelVisible(api) ? <Timeline /> : null;
}

function claim({ currentTarget }: SyntheticEvent): void {
  claimEdits(currentTarget, {
    cut: () => runKeyCommand('cut'),
    copy: () => runKeyCommand('copy'),
    paste: () => runKeyCommand('paste'),
  });
}

function Timeline(): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const isEmpty = useTimeline(({ view }) => view?.total === 0);
  const isFiltered = useTimeline(({ onlySelected, onlyInEffect }) => onlySelected || onlyInEffect);
  return (
    <section
      className="panel"
      aria-label="Timeline"
      onFocus={claim}
      onPointerDown={claim}
      onKeyDown={(event) => {
        const { target, currentTarget, nativeEvent } = event;
        const shortcut = shortcutOf(nativeEvent).replace('Backspace', 'Delete');
        // On the bar's buttons too, Delete means the keys and not their object.
        const isOnButton =
          target instanceof HTMLButtonElement &&
          currentTarget.contains(target) &&
          !/Enter|Arrow/.test(shortcut);
        const action = target === scroller.current || isOnButton ? actionFor(shortcut) : undefined;
        if (action) event.preventDefault();
        action?.();
      }}
    >
      <TimelineBar />
      <ContextMenu listItems={listKeyActions}>
        <div className="timeline-body">
          <TrackList scroller={scroller} />
          <SheetCanvas scroller={scroller} />
          {isEmpty && (
            <p className="empty-note">
              {isFiltered
                ? 'No track passes the filters. Select an animated object, or change them under View.'
                : 'Nothing is animated yet. Click the diamond beside a parameter in Attributes to set its first key.'}
            </p>
          )}
        </div>
      </ContextMenu>
    </section>
  );
}
