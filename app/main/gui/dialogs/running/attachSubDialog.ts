import { refusal } from '../../../../shared/PlinthError';
import { activeDialogHost, findSession } from './DialogHost';
import { DLG_TYPE } from '../dialogIds';
import type { GeDialog } from '../GeDialog';

const parents = new WeakMap<GeDialog, GeDialog>();

/** Opens `child` in its place, for as long as the place holds it. */
export function attachSubDialog(parent: GeDialog, child: GeDialog, id: number): void {
  const outer = findSession(parent);
  if (!outer) throw refusal('A sub-dialog can be attached only to a dialog that is open');
  const { layout } = outer;
  const place = layout.get(id);
  if (place.kind !== 'subDialog') throw refusal(`Element ${id} was not added with addSubDialog`);
  const isHeld = (number: number): boolean =>
    layout.all.some((each) => each.kind === 'subDialog' && each.dialog === number);
  const earlier = findSession(child);
  if (earlier && (parents.get(child) !== parent || isHeld(earlier.number)))
    throw refusal(`The dialog for element ${id} is open already`);
  earlier?.close(false);
  void activeDialogHost().open(
    child,
    DLG_TYPE.ASYNC,
    { title: layout.title },
    { id, send: (msg, result) => outer.relay(msg, result) },
  );
  const inner = findSession(child);
  if (!inner) return;
  parents.set(child, parent);
  layout.put({ ...place, dialog: inner.number });
  const subscriptions = [
    outer.ended.subscribe(() => inner.close(false)),
    // Not at once: a handler that fails has its changes taken back.
    layout.changed.subscribe(() =>
      queueMicrotask(() => isHeld(inner.number) || inner.close(false)),
    ),
  ];
  inner.ended.subscribe(() => {
    for (const unsubscribe of subscriptions) unsubscribe();
  });
}
