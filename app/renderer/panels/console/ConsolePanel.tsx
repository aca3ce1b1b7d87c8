import { CircleAlert, Info, Trash2, TriangleAlert } from 'lucide-react';
import { memo, type ReactElement, useEffect, useRef, useState } from 'react';
import * as bfm from '../../../shared/protocol/consoleMessages';
import { endpoint } from '../../connection/endpoint';
import './ConsolePanel.css';

const channel = endpoint.channel('console');
const GLYPHS = { info: Info, warning: TriangleAlert, error: CircleAlert };

export function ConsolePanel(): ReactElement {
  const [entries, setEntries] = useState<readonly bfm.ConsoleEntry[]>([]);
  const log = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const stopHandling = channel.handle(bfm.BFM_CONSOLE_ENTRIES, (sent) =>
      setEntries((known) => {
        const byId = new Map([...known, ...sent.entries].map((entry) => [entry.id, entry]));
        return [...byId.values()].slice(byId.size - sent.total);
      }),
    );
    channel.post(bfm.BFM_CONSOLE_SUBSCRIBE, { isShown: true });
    return () => {
      stopHandling();
      channel.post(bfm.BFM_CONSOLE_SUBSCRIBE, { isShown: false });
    };
  }, []);

  return (
    <div className="panel console">
      <div
        ref={log}
        className="console-log"
        role="log"
        aria-label="Console"
        tabIndex={0}
        onKeyDown={(event) => {
          // Here Select All means the text, not the scene's objects.
          if (!(event.ctrlKey || event.metaKey) || event.key !== 'a' || !log.current) return;
          event.preventDefault();
          event.stopPropagation();
          getSelection()?.selectAllChildren(log.current);
        }}
      >
        {entries.length === 0 ? (
          <p className="empty-note">What plugins print, and their errors, show here.</p>
        ) : (
          <div className="console-entries">
            {entries.map((entry) => (
              <EntryRow key={entry.id} entry={entry} />
            ))}
          </div>
        )}
      </div>
      <button
        className="icon-button"
        aria-label="Clear Console"
        title="Clear Console"
        disabled={entries.length === 0}
        onClick={() => channel.post(bfm.BFM_CONSOLE_CLEAR, {})}
      >
        <Trash2 size={13} aria-hidden />
      </button>
    </div>
  );
}

const EntryRow = memo(function EntryRow({ entry }: { readonly entry: bfm.ConsoleEntry }) {
  const { severity, source, text, frames, count } = entry;
  const Glyph = GLYPHS[severity];
  return (
    <div className="console-entry" data-severity={severity}>
      <Glyph size={13} role="img" aria-label={severity} />
      <span className="console-source ellipsis" title={source}>
        {source}
      </span>
      <div className="console-text">
        <p>{text}</p>
        {frames.map((frame, index) => (
          <p key={index} className="console-frame">
            at {frame}
          </p>
        ))}
      </div>
      {count > 1 && (
        <span className="console-count" title={`${count} times`}>
          {count}
        </span>
      )}
    </div>
  );
});
