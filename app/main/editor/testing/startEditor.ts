import { onTestFinished } from 'vitest';
import * as app from '../../../shared/protocol/appMessages';
import * as attributes from '../../../shared/protocol/attributeMessages';
import * as log from '../../../shared/protocol/consoleMessages';
import { completeRows } from '../../../shared/protocol/completeRows';
import { Endpoint } from '../../../shared/protocol/Endpoint';
import { type ActionValue, BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import * as objects from '../../../shared/protocol/objectMessages';
import { portPair } from '../../../shared/protocol/testing/portPair';
import type { ValueView } from '../../../shared/protocol/views';
import { activeDialogHost } from '../../gui/dialogs/running/DialogHost';
import { ChoiceBox } from '../../gui/dialogs/standardDialogs';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { scratchFolder } from '../../testing/scratchFolder';
import { Editor } from '../Editor';
import { UNTITLED } from '../OpenScene';

/** The real editor with a scripted user, and a window that only keeps what it is sent. */
export async function startEditor(
  doc = new BaseDocument(),
  pluginFolders?: string[],
  { watchesPlugins = false } = {},
) {
  const folder = scratchFolder();
  const user = { files: [] as (string | null)[], answers: [] as string[] };
  const seen = {
    isClosed: false,
    state: null as app.AppState,
    commands: [] as readonly app.CommandInfo[],
    log: new Map<number, log.ConsoleEntry>(),
    notices: [] as app.Notice[],
    questions: [] as app.Question[],
    layout: null as attributes.AttributeLayout,
    values: new Map<string, ValueView>(),
    tree: null as objects.ObjectRows,
  };
  const shell = {
    chooseFile: async () => user.files.shift() ?? null,
    setTitle: () => undefined,
    close: () => (seen.isClosed = true),
  };
  const editor = new Editor(shell, folder, pluginFolders);
  onTestFinished(() => editor.dispose());
  if (pluginFolders) await editor.plugins.start();
  // Or it would reload at a moment of its own, as well as when a test says so.
  if (!watchesPlugins) editor.plugins['watcher'].stop();
  editor.scene.replace(doc, UNTITLED);
  const ports = portPair();
  editor.connect(ports.main);
  const window = new Endpoint(ports.window);
  const channels = {
    app: window.channel('app'),
    attributes: window.channel('attributes'),
    parameters: window.channel('parameters'),
    objects: window.channel('objects'),
    layers: window.channel('layers'),
    history: window.channel('history'),
    console: window.channel('console'),
  };
  channels.app.handle(app.BFM_APP_STATE, ({ state }) => void (seen.state = state));
  channels.app.handle(app.BFM_COMMAND_LIST, ({ commands }) => void (seen.commands = commands));
  channels.app.handle(app.BFM_NOTICE, ({ notice }) => void seen.notices.push(notice));
  const dialogs = activeDialogHost();
  const answered = new WeakSet();
  dialogs.changed.subscribe(() => {
    for (const { dialog, layout } of dialogs.sessions) {
      if (!(dialog instanceof ChoiceBox) || answered.has(dialog)) continue;
      answered.add(dialog);
      seen.questions.push({ title: layout.title, text: dialog.text, buttons: dialog.buttons });
      setImmediate(() => dialog.choose(dialog.buttons.indexOf(user.answers.shift() ?? 'Cancel')));
    }
  });
  channels.attributes.handle(
    attributes.BFM_ATTRIBUTES_LAYOUT,
    ({ layout, values }) => void Object.assign(seen, { layout, values: new Map(values) }),
  );
  channels.attributes.handle(attributes.BFM_ATTRIBUTES_VALUES, ({ values }) =>
    values.forEach(([key, value]) => seen.values.set(key, value)),
  );
  channels.objects.handle(
    objects.BFM_OBJECTS_ROWS,
    ({ shown }) => void (seen.tree = completeRows(shown, seen.tree?.rows)),
  );
  channels.console.handle(log.BFM_CONSOLE_ENTRIES, ({ entries }) =>
    entries.forEach((entry) => seen.log.set(entry.id, entry)),
  );
  window.start();
  await channels.console.call(log.BFM_CONSOLE_SUBSCRIBE, { isShown: true });
  await channels.app.call(app.BFM_INIT, {});
  await channels.attributes.call(attributes.BFM_ATTRIBUTES_OPEN, { view: 1 });
  await channels.objects.call(objects.BFM_OBJECTS_RANGE, { start: 0, count: 50 });

  /** Waits until all that main has sent so far has arrived. */
  const settle = () => channels.app.call(app.BFM_PING, {});
  return {
    editor,
    folder,
    user,
    seen,
    channels,
    window,
    ports,
    settle,
    run: (id: string) => channels.app.call(app.BFM_CALL_COMMAND, { id }),
    drop: (files: app.DroppedFile[], target: app.DropTarget = { kind: 'window' }) =>
      channels.app.call(app.BFM_DRAGRECEIVE, { target, payload: { kind: 'files', files } }),
    select: async (...nodes) => {
      editor.scene.doc.setSelection(nodes);
      await settle();
    },
    act: (id: string, value: ActionValue | string, subject = seen.layout.subject) =>
      channels.parameters.call(BFM_ACTION, {
        id,
        subject,
        value: typeof value === 'string' ? { kind: 'text', text: value } : value,
      }),
  };
}
