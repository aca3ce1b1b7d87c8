import type { ReactElement } from 'react';
import type { StatusView } from '../../../shared/protocol/dialogViews';

interface StatusLineProps {
  readonly status: StatusView;
  readonly label: string;
  /** Shows the empty track while there is no progress. */
  readonly isBar?: boolean;
}

export function StatusLine({ status, label, isBar = false }: StatusLineProps): ReactElement {
  const { text, help, hasProgress, isSpinning, isFullSize, tint } = status;
  const percent = hasProgress ? Math.round(status.progress * 100) : 0;
  return (
    <div className="dialog-status">
      {(isBar || hasProgress || isSpinning) && (
        <div
          className="dialog-progress"
          role="progressbar"
          aria-label={label}
          aria-valuenow={isSpinning ? undefined : percent}
          data-spinning={isSpinning}
          data-full={isBar || isFullSize}
        >
          <div
            style={{
              width: `${isSpinning ? 30 : percent}%`,
              background: tint && `color(srgb-linear ${tint.join(' ')})`,
            }}
          />
        </div>
      )}
      {text && <span className="ellipsis">{text}</span>}
      {help && <span className="ellipsis dialog-status-help">{help}</span>}
    </div>
  );
}
