import { type ReactElement, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { showCustomGui, useCustomGuis } from '../connection/customGuis';
import type { SubjectSource } from '../connection/subjectSource';
import { DialogBody } from '../dialogs/DialogBody';
import { useDialogs } from '../dialogs/dialogStore';
import type { ParameterView } from '../../shared/protocol/views';
import { gadgetFor } from './gadgetFor';

interface CustomGuiFieldProps {
  readonly parameter: ParameterView;
  readonly source: SubjectSource;
}

/** Whether a plugin has the custom GUI that the parameter asks for. */
export function useHasCustomGui({ type, customGui }: ParameterView): boolean {
  return useCustomGuis(({ guis }) =>
    guis.some((gui) => gui.customGui === customGui && gui.types.includes(type)),
  );
}

/** A plugin's dialog in place of a gadget, or the type's own gadget if that has failed. */
export function CustomGuiField({ parameter, source }: CustomGuiFieldProps): ReactElement {
  const { key, customGui, label } = parameter;
  const { subject } = source;
  const [number, setNumber] = useState<number | null>();
  const dialog = useDialogs(({ shown }) => shown.get(number ?? 0));
  const isEnabled = useStore(source.values, (values) => values.get(key)?.isEnabled ?? false);
  useEffect(() => showCustomGui({ subject, key, customGui }, setNumber), [subject, key, customGui]);

  if (number === null) {
    const { Gadget } = gadgetFor(parameter);
    return <Gadget parameter={parameter} source={source} />;
  }
  return (
    <div
      className="dialog-place"
      role="group"
      aria-label={label}
      inert={!isEnabled}
      style={{ minWidth: 0, opacity: isEnabled ? 1 : 0.5 }}
    >
      {dialog && <DialogBody key={dialog.number} dialog={dialog} />}
    </div>
  );
}
