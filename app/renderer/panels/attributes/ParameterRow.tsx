import { ChevronRight, RotateCcw } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useStore } from 'zustand';
import { gadgetFor } from '../../gadgets/gadgetFor';
import { resetValue } from '../../gadgets/setValue';
import type { GadgetProps } from '../../gadgets/ValueSource';

/** A label, a gadget and a reset button, with the sub-channels folded under them. */
export function ParameterRow(gadget: GadgetProps): ReactElement {
  const { parameter, source } = gadget;
  const { key, label, shortLabel, channels } = parameter;
  // Only these two flags, so that a scrub renders its own field and not the row.
  const isChanged = useStore(source.values, (values) => values.get(key)?.isChanged ?? false);
  const isEnabled = useStore(source.values, (values) => values.get(key)?.isEnabled ?? false);
  const [isUnfolded, setUnfolded] = useState(false);
  const { Gadget, showsChannels, isReadOnly } = gadgetFor(parameter);
  const canUnfold = channels.length > 0 && !showsChannels;

  return (
    <>
      <div className="parameter" data-changed={isChanged} data-enabled={isEnabled}>
        <span>
          {canUnfold && (
            <button
              className="unfold"
              aria-label={`${label} settings`}
              aria-expanded={isUnfolded}
              onClick={() => setUnfolded(!isUnfolded)}
            >
              <ChevronRight className="chevron" size={12} aria-hidden />
            </button>
          )}
        </span>
        <span className="parameter-label ellipsis" title={`${label} (${key})`}>
          {shortLabel}
        </span>
        <div className="gadget-cell">
          <Gadget {...gadget} />
        </div>
        {isChanged && isEnabled && !isReadOnly && (
          <button
            className="icon-button reset"
            aria-label={`Reset ${label}`}
            title="Reset to default"
            tabIndex={-1}
            onClick={() => resetValue(gadget)}
          >
            <RotateCcw size={11} aria-hidden />
          </button>
        )}
      </div>
      {canUnfold && isUnfolded && (
        <div className="channels">
          {channels.map((channel) => (
            <ParameterRow key={channel.key} parameter={channel} source={source} />
          ))}
        </div>
      )}
    </>
  );
}
