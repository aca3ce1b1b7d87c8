import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import { countOf } from '../../shared/countOf';
import { type AppState, BFM_CANCEL_TASK } from '../../shared/protocol/appMessages';
import { appChannel, useApp } from '../connection/appStore';
import { useProgress } from '../connection/progress';
import './StatusBar.css';

export function StatusBar(): ReactElement {
  const { task, cancelId } = useProgress();
  const hint = useApp((app) => app.hint);
  const summary = useApp(({ state }) => state && summarize(state));
  return (
    <footer className="status-bar">
      {task === null ? (
        <span className="ellipsis">{hint}</span>
      ) : (
        <span className="status-task">
          <LoaderCircle className="spinner" size={13} role="progressbar" aria-label={task} />
          <span className="ellipsis">{task}…</span>
          {cancelId !== null && (
            <button
              className="button"
              onClick={() => appChannel.post(BFM_CANCEL_TASK, { cancelId })}
            >
              Cancel
            </button>
          )}
        </span>
      )}
      <span className="status-summary">{summary}</span>
    </footer>
  );
}

function summarize({ objectCount, selectedCount, triangleCount }: AppState): string {
  const objects =
    selectedCount > 0
      ? `${selectedCount.toLocaleString('en-US')} of ${objectCount.toLocaleString('en-US')} selected`
      : countOf(objectCount, 'object');
  return triangleCount === null ? objects : `${objects} · ${countOf(triangleCount, 'triangle')}`;
}
