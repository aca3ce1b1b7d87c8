import { BaseLink } from '../../../shared/data/BaseLink';
import { BFM_DRAGRECEIVE } from '../../../shared/protocol/appMessages';
import * as attributes from '../../../shared/protocol/attributeMessages';
import { BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import * as materials from '../../../shared/protocol/materialMessages';
import * as objects from '../../../shared/protocol/objectMessages';
import { BFM_PARAMETER_LINK_TARGETS } from '../../../shared/protocol/parameterMessages';
import * as table from '../../../shared/protocol/tableMessages';
import * as takes from '../../../shared/protocol/takeMessages';
import * as timeline from '../../../shared/protocol/timelineMessages';
import * as time from '../../../shared/protocol/timeMessages';
import * as values from '../../../shared/protocol/valueMessages';
import * as viewport from '../../../shared/protocol/viewportMessages';
import { ODD_NAMES } from './oddNames';
import { TABLE_KEYS } from './openMirror';
import type { RandomUser } from './RandomUser';

export interface UserFiles {
  readonly images: readonly object[];
  /** Makes the next file chooser answer with a scene. */
  readonly chooseScene: () => void;
}

const NAMES = [...ODD_NAMES, 'A', 'B', 'Ünï "❤"', ''];
const FORMULAS = ['2', 'x+1', '*=2', 'num/tot', '-1', '0', '1/0', '3 cm'];
const DRIVERS = ['time', 'frame/10', 'position.y+1', '"A".position.x', 'constructor'];
const isNumber = ({ type }) => type === 'real' || type === 'integer';
const words = (text: string) => text.split(' ');

/** Each starts a drag and returns the target that it is open on. */
export const DRAGS: Record<string, (u: RandomUser) => Promise<string>> = {
  scrub: (u) => {
    const id = u.parameter(isNumber)?.key;
    return u.drag('parameters', BFM_ACTION, () => ({
      id,
      subject: u.subject,
      value: { kind: 'offset', offset: u.number() },
    }));
  },
  move: (u) => u.drag('viewport', viewport.BFM_VIEW_MOVE, () => ({ offset: u.triple() })),
  rotate: (u) =>
    u.drag('viewport', viewport.BFM_VIEW_ROTATE, () => ({ axis: [0, 1, 0], angle: u.number() })),
  scale: (u) => u.drag('viewport', viewport.BFM_VIEW_SCALE, () => ({ factors: u.triple() })),
  keys: async (u) => {
    await u.send('timeline', timeline.BFM_TIMELINE_COMMAND, { command: 'selectAll' });
    return u.drag('timeline', timeline.BFM_TIMELINE_EDIT, () => ({
      edit: u.flip()
        ? { kind: 'move', by: u.number(), rise: u.number(), copies: u.flip() }
        : { kind: 'scale', pivot: 0, factor: u.pick([0.5, 2]) },
    }));
  },
};

const act = (u: RandomUser, id: string | undefined, value: object) =>
  u.send('parameters', BFM_ACTION, { id, subject: u.subject, value });
const keysOf = (u: RandomUser) => ({
  subject: u.subject,
  keys: [u.parameter(({ key }) => u.held.values.get(key)?.canAnimate)?.key],
});
const drop = (u: RandomUser, node: number | undefined, payload: object) =>
  u.send('app', BFM_DRAGRECEIVE, {
    target: node ? { kind: 'node', node } : { kind: 'window' },
    payload,
  });

export async function selectSomething(u: RandomUser) {
  const kind = u.pick(['object', 'object', 'object', 'object', 'tag', 'material']);
  const target = kind === 'material' ? 'materials' : 'objects';
  for (const mode of u.below(3) ? ['replace'] : ['replace', 'toggle'])
    await u.send(target, objects.BFM_SELECT, { node: u[kind](), mode });
}

/** Every kind of edit, as the window sends it. */
export const EDITS: Record<string, (u: RandomUser, files: UserFiles) => Promise<unknown>> = {
  create: (u) => u.run(...u.window.told.commands.filter((id) => id.startsWith('create.'))),
  formula: (u) => act(u, u.parameter(isNumber)?.key, { kind: 'text', text: u.pick(FORMULAS) }),
  text: (u) =>
    act(u, u.parameter(({ type }) => type === 'string')?.key, {
      kind: 'text',
      text: u.pick(NAMES),
    }),
  choice: (u) => {
    const { key, cycle } = u.parameter((each) => !!each.cycle || each.type === 'bool') ?? {};
    return act(u, key, { kind: 'value', value: cycle ? u.pick(cycle).value : u.flip() });
  },
  link: async (u) => {
    const key = u.parameter(({ type }) => type === 'link')?.key;
    if (!key) return;
    const fields = { subject: u.subject, key, search: '' };
    const targets = await u.window.call('parameters', BFM_PARAMETER_LINK_TARGETS, fields);
    await act(u, key, { kind: 'value', value: new BaseLink(u.pick(targets)?.node ?? 0) });
  },
  values: async (u) => {
    for (const command of ['copy', u.pick(['paste', 'reset'])])
      await u.send('values', values.BFM_VALUES_COMMAND, { ...keysOf(u), command });
  },
  rename: (u) =>
    u.send('objects', objects.BFM_RENAME, {
      node: u.pick([u.object, u.material, u.layer, () => u.take() || undefined])(),
      name: u.pick(NAMES),
    }),
  reparent: (u) =>
    u.send('objects', objects.BFM_OBJECTS_DROP, {
      node: u.below(4) ? u.object() : u.tag(),
      target: u.below(5) ? u.object() : null,
      side: u.pick(words('before after first last')),
      isCopy: u.below(4) === 0,
    }),
  arrange: (u) =>
    u.run(...words('group ungroup move.up move.down move.in move.out').map((id) => `edit.${id}`)),
  switch: (u) => u.run('edit.hide', 'edit.hideInRender', 'edit.enable'),
  duplicate: (u) => u.run('edit.duplicate'),
  paste: async (u) => {
    await u.run('edit.cut', 'edit.copy');
    await selectSomething(u);
    await u.run('edit.paste', 'edit.pasteInto');
  },
  delete: (u) => u.run('edit.delete', 'edit.delete', 'edit.removeUnusedMaterials'),
  makeEditable: (u) => u.run('edit.makeEditable'),
  material: (u) =>
    u.send('materials', u.pick([materials.BFM_MATERIALS_APPLY, materials.BFM_MATERIALS_REPLACE]), {
      material: u.material(),
    }),
  image: (u, { images }) =>
    drop(u, u.pick([u.object(), u.material(), undefined]), {
      kind: 'files',
      files: [u.pick(images)],
    }),
  merge: (u, { chooseScene }) => {
    chooseScene();
    return u.run('file.import');
  },
  newLayer: (u) => u.send('layers', objects.BFM_LAYERS_NEW, { withSelection: u.flip() }),
  layer: (u) =>
    u.send(
      'layers',
      u.pick([objects.BFM_LAYERS_SWITCH, objects.BFM_LAYERS_ASSIGN, objects.BFM_LAYERS_DELETE]),
      {
        layer: u.layer(),
        dragged: null,
        name: u.pick(words('solo hidden locked')),
        isOn: u.flip(),
      },
    ),
  addUserData: async (u) => {
    const types = await u.window.call('values', values.BFM_USERDATA_TYPES);
    await u.send('values', values.BFM_USERDATA_ADD, { subject: u.subject, type: u.pick(types).id });
  },
  userData: async (u) => {
    const key = u.pick(u.held.layout?.userData ?? [])?.key;
    const change = { kind: u.pick(words('remove up down in out')) };
    await u.send('values', values.BFM_USERDATA_CHANGE, { subject: u.subject, key, change });
  },
  document: async (u) => {
    await u.send('attributes', attributes.BFM_ATTRIBUTES_NAVIGATE, { view: 1, to: 'document' });
    await act(u, u.parameter(isNumber)?.key, { kind: 'offset', offset: u.below(9) });
    await u.send('attributes', attributes.BFM_ATTRIBUTES_NAVIGATE, { view: 1, to: 'back' });
  },
  table: async (u) => {
    const place = () => ({
      row: u.below(u.held.tableTotal || 1),
      column: u.below(TABLE_KEYS.length - 1),
    });
    const active = place();
    const range = { active, end: { ...place(), column: active.column } };
    await u.send('table', table.BFM_TABLE_RANGE, { range, select: 'replace' });
    await u.send('table', table.BFM_TABLE_BEGIN_TYPING);
    const { BFM_TABLE_TYPED, BFM_TABLE_PASTE, BFM_TABLE_FILL_DOWN, BFM_TABLE_RESET } = table;
    const id = u.pick([BFM_TABLE_TYPED, BFM_TABLE_PASTE, BFM_TABLE_FILL_DOWN, BFM_TABLE_RESET]);
    await u.send('table', id, { text: u.pick(FORMULAS) });
  },
  time: (u) => u.send('time', time.BFM_TIME_SET, { seconds: u.below(9) / 5 }),
  autoKey: (u) => u.send('time', time.BFM_TIME_AUTO_KEY, { isOn: u.flip() }),
  keySelection: (u) =>
    u.run('animate.keySelection', 'animate.keySelection', 'animate.removeAnimation'),
  key: (u) => u.send('values', values.BFM_ORIGIN_COMMAND, { ...keysOf(u), command: 'toggleKey' }),
  origin: (u) => {
    const [key, view] = u.pick([...u.held.values].filter(([, each]) => each.origin)) ?? [];
    const command = u.pick(view?.origin.commands ?? []);
    return u.send('values', values.BFM_ORIGIN_COMMAND, {
      subject: u.subject,
      keys: [key],
      command,
    });
  },
  driver: (u) =>
    u.send('values', values.BFM_ORIGIN_FORMULA, { ...keysOf(u), text: u.pick(DRIVERS) }),
  follow: async (u) => {
    const numbers = () => ({ subject: u.subject, keys: [u.parameter(isNumber)?.key] });
    await u.send('values', values.BFM_VALUES_COMMAND, { ...numbers(), command: 'copy' });
    await selectSomething(u);
    await u.send('values', values.BFM_ORIGIN_DRIVE, numbers());
  },
  timeline: async (u) => {
    const row = u.pick(u.held.tracks)?.id;
    await u.send('timeline', timeline.BFM_TIMELINE_ADD_KEY, { row, time: u.below(9) / 5 });
    for (const command of [u.pick(words('copy cut delete')), 'paste'])
      await u.send('timeline', timeline.BFM_TIMELINE_COMMAND, { command });
  },
  clip: (u) =>
    u.send('timeline', u.below(3) ? timeline.BFM_TIMELINE_CLIP : timeline.BFM_TIMELINE_NEW_CLIP, {
      clip: u.pick(u.held.clips)?.marker ?? 1,
      action: u.pick(words('play stop delete')),
    }),
  take: (u) =>
    u.send('takes', takes.BFM_TAKES_ACT, {
      take: u.take(),
      action: u.pick(words('add addChild duplicate delete up down in out')),
    }),
  useTake: (u) => u.send('takes', takes.BFM_TAKES_ACT, { take: u.take(), action: 'makeCurrent' }),
  override: (u) =>
    u.send('overrides', takes.BFM_OVERRIDES_ACT, {
      row: u.flip() ? u.pick(u.held.overrides.rows)?.node : null,
      action: u.pick(['revert', 'push']),
    }),
  undo: async (u) => {
    for (const id of ['edit.undo', 'edit.undo', 'edit.redo'].slice(u.below(2))) await u.run(id);
  },
};
