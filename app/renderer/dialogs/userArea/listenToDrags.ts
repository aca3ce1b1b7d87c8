import * as bfm from '../../../shared/protocol/userAreaMessages';
import {
  draggedColor,
  draggedCommand,
  draggedNode,
  draggedParameter,
  dragKindOf,
  readDrop,
} from '../../connection/dragData';
import { areasChannel, enqueue } from './outbox';
import { placeOf, pointerOf, receiverOf } from './places';

interface Over {
  readonly receiver: HTMLElement;
  fields: {
    readonly place: bfm.Place;
    readonly pointer: bfm.PointerState;
    readonly dragged: bfm.Dragged;
  };
  /** Main's last answer. Until the first, a drop is allowed, or a quick one would be lost. */
  effect: bfm.DropEffect;
}

/** Drags over dialogs and user areas. What they do not want is refused. */
export function listenToDrags(options: AddEventListenerOptions): void {
  // The browser hides a drag's data between its start and its drop.
  let own: bfm.Dragged | null = null;
  let over: Over | null = null;

  const leave = (phase: 'lost' | 'escape'): void => {
    const fields = over?.fields;
    over = null;
    if (fields) enqueue(() => areasChannel.call(bfm.BFM_DRAG_OVER, { ...fields, phase }));
  };
  const follow = (event: DragEvent): Over | null => {
    const isOnTarget =
      event.target instanceof Element && event.target.closest('[data-dialog] [data-drop]');
    const receiver = isOnTarget ? null : receiverOf(event);
    const dragged = event.dataTransfer && describe(event.dataTransfer, own);
    if (receiver !== over?.receiver) leave('lost');
    if (!receiver || !dragged) return null;
    event.preventDefault();
    event.stopPropagation();
    const fields = { place: placeOf(receiver), pointer: pointerOf(event, receiver), dragged };
    return (over = Object.assign(over ?? { receiver, effect: 'copy' as const }, { fields }));
  };
  const onOver = (event: DragEvent): void => {
    const now = follow(event);
    if (!now || !event.dataTransfer) return;
    const { fields, effect } = now;
    event.dataTransfer.dropEffect = effect === 'unwanted' ? 'none' : effect;
    enqueue(
      async () =>
        (now.effect = await areasChannel.call(bfm.BFM_DRAG_OVER, { ...fields, phase: 'over' })),
      now,
    );
  };
  const onDrop = (event: DragEvent): void => {
    const fields = follow(event)?.fields;
    over = null;
    if (!fields || !event.dataTransfer) return;
    const reading =
      fields.dragged.kind === 'unreadFiles' ? readDrop(event.dataTransfer) : fields.dragged;
    enqueue(async () => {
      await areasChannel.call(bfm.BFM_DRAG_OVER, {
        ...fields,
        dragged: await reading,
        phase: 'drop',
      });
    });
  };

  window.addEventListener('dragstart', (event) => (own = readOwnDrag(event)), {
    signal: options.signal,
  });
  window.addEventListener('dragenter', onOver, options);
  window.addEventListener('dragover', onOver, options);
  window.addEventListener('drop', onDrop, options);
  // A drag that leaves for nowhere while it is still over its target has been given up.
  window.addEventListener(
    'dragleave',
    ({ relatedTarget, clientX, clientY }) => {
      const isInside = over?.receiver.contains(document.elementFromPoint(clientX, clientY));
      if (!relatedTarget) leave(isInside ? 'escape' : 'lost');
    },
    options,
  );
  window.addEventListener('dragend', () => leave('escape'), options);
}

function describe(transfer: DataTransfer, own: bfm.Dragged | null): bfm.Dragged | null {
  const kind = dragKindOf(transfer);
  if (kind !== 'files') return kind && own;
  const files = [...transfer.items].filter((item) => item.kind === 'file');
  return {
    kind: 'unreadFiles',
    areImages: files.length > 0 && files.every(({ type }) => type.startsWith('image/')),
  };
}

function readOwnDrag({ dataTransfer: transfer, target }: DragEvent): bfm.Dragged | null {
  if (!transfer) return null;
  const kind = dragKindOf(transfer);
  if (kind === 'color') return { kind, rgb: draggedColor(transfer) };
  if (kind === 'command') return { kind, id: draggedCommand(transfer) };
  if (kind === 'parameter') {
    const row = (target as Element).closest<HTMLElement>('[data-subject]');
    return row && { kind, subject: Number(row.dataset.subject), key: draggedParameter(transfer) };
  }
  const node = draggedNode(transfer);
  return node === null ? null : { kind: 'nodes', nodes: [node] };
}
