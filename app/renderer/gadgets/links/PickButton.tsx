import { Pipette } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { setHint } from '../../connection/appStore';
import { reportError } from '../../connection/notices';
import { IconButton } from '../IconButton';
import { type GadgetProps, useValue, type ValueSource } from '../ValueSource';

/** While it is pressed, a click on a node gives it to the parameter and leaves the selection alone. */
export function PickButton(gadget: GadgetProps): ReactElement | null {
  const {
    parameter: { key, label },
    source,
  } = gadget;
  const { isEnabled } = useValue(gadget);
  /** Other nodes have another source, so picking does not carry over to them. */
  const [pickingFor, setPickingFor] = useState<ValueSource | null>(null);
  const isPicking = pickingFor === source && isEnabled;

  useEffect(() => {
    const picking = isPicking ? source.pick?.(key) : undefined;
    if (!picking) return;
    const listeners = new AbortController();
    const { signal } = listeners;
    void picking.ended.catch(reportError).then(() => signal.aborted || setPickingFor(null));
    const endOnEscape = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape' || event.isComposing) return;
      event.stopPropagation();
      setPickingFor(null);
    };
    window.addEventListener('keydown', endOnEscape, { signal, capture: true });
    setHint(`Click what ${label} should take · Esc ends`);
    document.body.dataset.picking = 'true';
    return () => {
      listeners.abort();
      picking.end();
      setPickingFor(null);
      setHint(null);
      delete document.body.dataset.picking;
    };
  }, [isPicking, source, key, label]);

  if (!source.pick) return null;
  return (
    <IconButton
      icon={Pipette}
      label={`Pick ${label}`}
      aria-pressed={isPicking}
      disabled={!isEnabled}
      onClick={() => setPickingFor(isPicking ? null : source)}
    />
  );
}
