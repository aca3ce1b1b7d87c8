import { GeData } from '../../../shared/data/GeData';
import { DescEntry } from '../../../shared/description/DescEntry';
import type { DescID } from '../../../shared/description/DescID';
import type { Description } from '../../../shared/description/Description';
import { DESC_KEY } from '../../../shared/description/descriptionIds';
import { param } from '../../../shared/description/param';
import { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DIRTYFLAGS } from '../../scene/nodes/nodeBits';
import { NodeData } from '../../scene/types/NodeData';
import { ID_NODEPROPERTIES, Tbaselist2d } from '../../scene/types/nodeIds';
import { NodeType } from '../../scene/types/NodeType';
import { userDataId, userDataKey } from '../../scene/parameters/userData';
import { type FormField, formFields, keepDefaultInRange } from './formFields';
import { listUserDataTypes, userDataTypeOf } from './userDataTypes';

/** Its default is the key as it is, so that there is nothing to reset. */
const keyEntry = (key: string): DescEntry => param.string(30, 'key', 'Key', { default: key });

/**
 * The settings of one user parameter, dressed as a node. The Attribute Manager then edits them as it does
 * any other, with every gadget, formulas and undo. The node holds nothing; its hooks read and write the real nodes.
 */
export class UserDataForm extends NodeData {
  private readonly node: BaseList2D;
  /** The parameter's number in each node. Its key can be edited, so it serves only to find it at first. */
  private readonly ids = new Map<BaseList2D, DescID>();

  constructor(
    private readonly listOwners: () => readonly BaseList2D[],
    key: string,
  ) {
    super();
    for (const owner of listOwners()) {
      const entry = [...owner.getDynamicDescription()].find((each) => each.key === key);
      if (entry) this.ids.set(owner, userDataId(entry.id.at(1).id));
    }
    this.node = new BaseList2D(FORM_TYPE);
    this.node.nodeData = this;
  }

  /** The node to show, or none once the parameter is gone. */
  refresh(): BaseList2D[] {
    const [first] = this.edited();
    this.node.document = first?.owner.document ?? null;
    this.node.noteChange(DIRTYFLAGS.DESCRIPTION);
    return first ? [this.node] : [];
  }

  override getDDescription(_node: BaseList2D, description: Description): void {
    description.add(
      param.group(
        ID_NODEPROPERTIES,
        '',
        this.fields().map(({ entry }) => entry),
        { open: true },
      ),
    );
  }

  override getDParameter(_node: BaseList2D, id: DescID): GeData | undefined {
    return this.fields().find(({ entry }) => entry.id.equals(id))?.value;
  }

  override setDParameter(_node: BaseList2D, id: DescID, data: GeData): boolean {
    const field = this.fields().find(({ entry }) => entry.id.equals(id));
    if (!field || field.value.equals(data)) return true;
    for (const { owner, entry } of this.edited()) {
      const settings = entry.settings.getClone();
      field.write(settings, data);
      keepDefaultInRange(new DescEntry(userDataId(entry.id.at(1).id, settings.getId()), settings));
      owner.getDynamicDescription().set(entry.id, settings);
      if (field.entry.key === 'key')
        owner.getDynamicDescription().setKey(entry.id, data.getString());
      else if (field.entry.key === 'label' && hasStartingName(entry))
        keyAfterName(owner, entry, data.getString());
    }
    return true;
  }

  private fields(): FormField[] {
    const entry = this.edited()[0]?.entry;
    if (!entry) return [];
    const key: FormField = {
      entry: keyEntry(entry.settings.getString(DESC_KEY)),
      value: GeData.string(entry.settings.getString(DESC_KEY)),
      write: () => undefined,
    };
    return entry.isGroup ? formFields(entry) : formFields(entry).toSpliced(1, 0, key);
  }

  private edited(): { owner: BaseList2D; entry: DescEntry }[] {
    return this.listOwners().flatMap((owner) => {
      const id = this.ids.get(owner);
      const settings = id && owner.getDynamicDescription().find(id);
      return id && settings
        ? [{ owner, entry: new DescEntry(userDataId(id.at(1).id, settings.getId()), settings) }]
        : [];
    });
  }
}

/** A key is meant to last, so it follows only the first name that the user gives. */
function hasStartingName({ label, settings }: DescEntry): boolean {
  return listUserDataTypes().some(
    (type) => type.id === userDataTypeOf(settings) && label.replace(/ \d+$/, '') === type.label,
  );
}

function keyAfterName(owner: BaseList2D, { id, key }: DescEntry, name: string): void {
  const userData = owner.getDynamicDescription();
  userData.setKey(
    id,
    userDataKey(
      name,
      new Set([...userData].map((entry) => entry.key).filter((other) => other !== key)),
    ),
  );
}

const FORM_TYPE = new NodeType({
  id: Tbaselist2d,
  key: 'user-data',
  name: 'User Data',
  icon: 'object',
  classification: Tbaselist2d,
  entries: [param.string(900, 'name', 'Name', { hidden: true })],
  creatable: false,
  Data: NodeData,
});
