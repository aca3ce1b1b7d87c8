import type { ReactElement, ReactNode } from 'react';
import { useTime } from '../../connection/time';
import { ClipChooser } from './ClipChooser';
import { Ruler } from './Ruler';
import { TimeBarField } from './TimeBarField';
import { Transport } from './Transport';
import './TimeBar.css';

/** Puts the time bar under a view, and a red frame round that while auto-key is on. */
export function WithTimeBar({ children }: { readonly children: ReactNode }): ReactElement {
  const isAutoKeying = useTime((state) => state.isAutoKeying);
  return (
    <div className="with-time-bar">
      <div className="timed-view">
        {children}
        {isAutoKeying && (
          <div className="auto-key-frame">
            <span>Auto-Key</span>
          </div>
        )}
      </div>
      <div className="time-bar" role="group" aria-label="Time bar">
        <Transport />
        <TimeBarField field="frame" symbol="F" />
        <Ruler />
        <div className="time-settings">
          <TimeBarField field="firstFrame" />
          <span aria-hidden>–</span>
          <TimeBarField field="lastFrame" />
          <TimeBarField field="frameRate" symbol="fps" />
          <ClipChooser />
        </div>
      </div>
    </div>
  );
}
