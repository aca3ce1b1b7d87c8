import type { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import * as bfm from '../../../shared/protocol/valueMessages';
import { geometryType } from '../../../shared/scene/Geometry';
import { removeDriver, setDriver } from '../../animation/drivers/driving';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { editParameter } from '../../scene/parameters/editParameter';
import { Manager, type ManagerContext } from '../Manager';
import type { ParameterManager } from '../parameters/ParameterManager';
import { addUserData, changeUserData } from '../userData/arrangeUserData';
import { listUserDataTypes } from '../userData/userDataTypes';
import { holdsValue } from './holdsValue';
import { driveEach, planOriginCommand } from './originEdits';
import type { Presets } from './Presets';
import type { ValueClipboard } from './ValueClipboard';

export interface ValueServices {
  readonly presets: Presets;
  readonly valueClipboard: ValueClipboard;
}

/** The Attribute Manager's commands: copy, paste, reset, keys, drivers, presets and the arranging of user data. */
export class ValueManager extends Manager {
  constructor(
    context: ManagerContext,
    private readonly parameters: Pick<ParameterManager, 'subjects' | 'typing'>,
    private readonly services: ValueServices,
  ) {
    super(context, 'values');
    const { channel } = this;
    const { subjects } = parameters;
    this.handleOrigins();
    const { presets, valueClipboard } = services;
    channel.handle(bfm.BFM_VALUES_SELECT, ({ subject, keys }) =>
      subjects.selectKeys(subject, keys),
    );
    channel.handle(bfm.BFM_VALUES_COMMAND, ({ subject, keys, command }) =>
      this.run(command, subject, keys),
    );
    channel.handle(bfm.BFM_VALUES_CAN_PASTE, ({ subject, keys }) =>
      entriesOf(subjects.require(subject)[0], keys).some(
        (entry) => valueClipboard.valueFor(entry) !== null,
      ),
    );
    channel.handle(bfm.BFM_PRESETS_LIST, async ({ subject }) => {
      await presets.settled;
      const [first, ...rest] = subjects.require(subject);
      return rest.every((node) => node.nodeType === first.nodeType)
        ? presets.namesFor(first)
        : null;
    });
    channel.handle(bfm.BFM_PRESETS_COMMAND, async ({ subject, name, command }) => {
      const nodes = subjects.require(subject);
      if (command === 'apply') this.applyPreset(nodes, name);
      else await presets[command](nodes[0], command === 'save' ? name.trim() : name);
    });
    channel.handle(bfm.BFM_USERDATA_TYPES, listUserDataTypes);
    channel.handle(bfm.BFM_USERDATA_ADD, ({ subject, type, near }) => {
      let key = '';
      context.scene.edit(
        'Add User Data',
        () => (key = addUserData(subjects.require(subject), type, near)),
      );
      return key;
    });
    channel.handle(bfm.BFM_USERDATA_CHANGE, ({ subject, key, change }) => {
      context.scene.edit(change.kind === 'remove' ? 'Remove User Data' : 'Move User Data', () => {
        for (const node of subjects.require(subject)) changeUserData(node, key, change);
      });
    });
  }

  protected flush(): void {
    // It only answers.
  }

  private handleOrigins(): void {
    const { channel, parameters } = this;
    const { subjects } = parameters;
    const { valueClipboard } = this.services;
    const edit = (
      verb: string,
      subject: number,
      keys: readonly string[],
      work: () => void,
    ): void => {
      const entries = entriesOf(subjects.require(subject)[0], keys);
      this.context.scene.edit(`${verb} ${nameOf(entries)}`, work);
    };
    channel.handle(bfm.BFM_ORIGIN_COMMAND, ({ subject, keys, command }) => {
      const { verb, run } = planOriginCommand(subjects.require(subject), keys, command);
      edit(verb, subject, keys, run);
    });
    channel.handle(bfm.BFM_ORIGIN_FORMULA, ({ subject, keys, text }) =>
      edit('Drive', subject, keys, () => {
        for (const key of keys) setDriver(subjects.require(subject), key, text, parameters.typing);
      }),
    );
    channel.handle(bfm.BFM_ORIGIN_DRIVE, ({ subject, keys, from }) => {
      const source = from
        ? { nodes: subjects.require(from.subject), key: from.key }
        : valueClipboard.sourceIn(this.doc);
      if (!source) throw new PlinthError('not-found', 'Copy one parameter of this scene first');
      edit('Drive', subject, keys, () => {
        for (const key of keys) driveEach(subjects.require(subject), key, source.nodes, source.key);
      });
    });
    channel.handle(
      bfm.BFM_ORIGIN_CAN_PASTE_DRIVER,
      () => valueClipboard.sourceIn(this.doc) !== null,
    );
  }

  private run(command: bfm.ValueCommand, subject: number, keys: readonly string[]): void {
    const nodes = this.parameters.subjects.require(subject);
    const { valueClipboard } = this.services;
    const entries = entriesOf(nodes[0], keys);
    if (command === 'copy') {
      const mixed = entries.find((entry) => isMixed(nodes, entry));
      if (mixed)
        throw new PlinthError(
          'invalid-argument',
          `${mixed.label} has several values. Select one object to copy it.`,
        );
      valueClipboard.copy(nodes[0], entries);
      return;
    }
    const what = nameOf(entries);
    if (command === 'paste' && entries.every((entry) => valueClipboard.valueFor(entry) === null)) {
      throw new PlinthError(
        'invalid-argument',
        `Nothing that was copied fits ${entries.length === 1 ? what : 'here'}. Copy a value of the same kind first.`,
      );
    }
    const valueFor = (node: BaseList2D, entry: DescEntry): GeData | null =>
      // An empty mesh is nobody's idea of a default.
      command === 'paste'
        ? valueClipboard.valueFor(entry)
        : entry.type.dataType === geometryType
          ? null
          : node.getParameterDefault(entry);
    this.context.scene.edit(`${command === 'paste' ? 'Paste' : 'Reset'} ${what}`, () => {
      for (const node of nodes) {
        for (const key of keys) {
          const [entry] = entriesOf(node, [key]);
          const value = entry && valueFor(node, entry);
          if (!entry || !value) continue;
          // It takes the place of a formula, as a typed value does.
          removeDriver(node, key);
          editParameter(node, entry, value);
        }
      }
    });
  }

  private applyPreset(nodes: readonly BaseList2D[], name: string): void {
    const [leftOut, driven] = [new Set<string>(), new Set<string>()];
    this.context.scene.edit(`Apply ${name}`, () => {
      for (const node of nodes)
        for (const key of this.services.presets.apply(node, name, driven)) leftOut.add(key);
    });
    if (driven.size > 0)
      this.context.prompts.notify({
        severity: 'warning',
        text: `"${name}" was applied, but these keep their formulas:`,
        details: [...driven],
      });
    if (leftOut.size === 0) return;
    this.context.prompts.notify({
      severity: 'warning',
      text: `Some values of "${name}" no longer fit this type:`,
      details: [...leftOut],
    });
  }
}

function entriesOf(node: BaseList2D, keys: readonly string[]): DescEntry[] {
  return keys.flatMap((key) => node.getDescription().find(key) ?? []).filter(holdsValue);
}

function nameOf(entries: readonly DescEntry[]): string {
  return entries.length === 1 ? entries.map(({ label }) => label).join() : 'Values';
}

function isMixed([first, ...rest]: readonly BaseList2D[], entry: DescEntry): boolean {
  const value = first?.getParameter(entry);
  return rest.some((node) =>
    entriesOf(node, [entry.key]).some((own) => !value?.equals(node.getParameter(own))),
  );
}
