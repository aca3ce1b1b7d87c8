import { ChevronRight, RotateCcw } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import type { ParameterView } from '../../../shared/protocol/views';
import type { SubjectSource } from '../../connection/subjectSource';
import { gadgetFor } from '../../gadgets/gadgetFor';
import { resetValue } from '../../gadgets/setValue';
import { ContextMenu, type MenuItem } from '../../window/ContextMenu';

interface ParameterRowProps {
  readonly parameter: ParameterView;
  readonly source: SubjectSource;
  /** Null where there is nothing to unfold. */
  readonly isUnfolded: boolean | null;
  readonly setUnfolded: (isUnfolded: boolean) => void;
}

/** A label, a gadget and a reset button. */
export function ParameterRow({
  isUnfolded,
  setUnfolded,
  ...gadget
}: ParameterRowProps): ReactElement {
  const { parameter, source } = gadget;
  const { key, label, shortLabel } = parameter;
  // Only these two flags, so that a scrub renders its own field and not the row.
  const isChanged = useStore(source.values, (values) => values.get(key)?.isChanged ?? false);
  const isEnabled = useStore(source.values, (values) => values.get(key)?.isEnabled ?? false);
  const { Gadget, isReadOnly, showsLabel } = gadgetFor(parameter);
  const canReset = isChanged && isEnabled && !isReadOnly;
  const listItems = (): MenuItem[] => [
    { label: 'Reset to Default', isEnabled: canReset, run: () => resetValue(gadget) },
    ...(parameter.isEditable
      ? [{ label: 'Edit Entry…', run: () => source.command(key, 'editEntry') }]
      : []),
    ...(parameter.isRemovable
      ? [{ label: 'Remove Entry', run: () => source.command(key, 'removeEntry') }]
      : []),
  ];

  return (
    <ContextMenu listItems={listItems}>
      <div
        className="parameter"
        data-changed={isChanged}
        data-enabled={isEnabled}
        data-labelled={!showsLabel}
      >
        <span>
          {isUnfolded !== null && (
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
          {!showsLabel && shortLabel}
        </span>
        <div className="gadget-cell">
          <Gadget {...gadget} />
        </div>
        {canReset && (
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
    </ContextMenu>
  );
}
