import type { ReactElement } from 'react';
import type { OriginView, ParameterView } from '../../../shared/protocol/views';
import { KeyMark, OriginMark } from '../../gadgets/OriginMark';
import { KEY_STATES, originText } from '../../gadgets/originText';
import { hasModKey } from '../../window/shortcuts';
import { runOriginCommand } from './originCommands';
import { keysActedOn } from './parameterSelection';

interface KeyDotProps {
  readonly subject: number;
  readonly parameter: ParameterView;
  readonly origin?: OriginView;
  readonly onEditFormula: () => void;
}

/** Shows and toggles a parameter's key. One that is wholly driven has the driver's mark instead. */
export function KeyDot({
  subject,
  parameter: { key, label },
  origin,
  onEditFormula,
}: KeyDotProps): ReactElement {
  if (origin?.driver?.isWhole)
    return (
      <button
        className="key-dot"
        aria-label={`Formula of ${label}`}
        title={originText(origin)}
        onClick={onEditFormula}
      >
        <OriginMark origin={origin} />
      </button>
    );
  const state = origin?.keys ?? 'none';
  return (
    <button
      className="key-dot"
      aria-label={`Key ${label}`}
      aria-pressed={state === 'mixed' ? state : state === 'key'}
      title={KEY_STATES[state]}
      onClick={(event) =>
        runOriginCommand(
          subject,
          keysActedOn(subject, key),
          hasModKey(event) && event.shiftKey ? 'removeTrack' : 'toggleKey',
        )
      }
    >
      <KeyMark keys={origin?.keys} />
    </button>
  );
}
