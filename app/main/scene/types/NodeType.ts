import { BaseContainer } from '../../../shared/data/BaseContainer';
import { nilType } from '../../../shared/data/basicTypes';
import type { Filename } from '../../../shared/data/Filename';
import { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { Description } from '../../../shared/description/Description';
import { DESC_DEFAULT } from '../../../shared/description/descriptionIds';
import type { PluginInfo } from '../../plugins/currentPlugin';
import { ID_BASELIST_NAME } from '../parameters/baseParameters';
import type { NodeData } from './NodeData';

export interface NodeTypeSpec {
  readonly id: number;
  readonly key: string;
  readonly name: string;
  readonly icon: string | Filename;
  /** Obase, Tbase, Mbase, Tbasedocument or Tbaselist2d. */
  readonly classification: number;
  readonly entries: readonly DescEntry[];
  /** False for a type that only an importer can fill, such as a mesh. */
  readonly creatable: boolean;
  readonly diskLevel?: number;
  /** None for a built-in. */
  readonly plugin?: PluginInfo | null;
  readonly Data: new () => NodeData;
}

/** A parameter that every node of a type has, so that a scene can store it under its key. */
export interface StoredParameter {
  readonly key: string;
  /** In the node's container. */
  readonly id: number;
  readonly entry: DescEntry;
}

/** What all nodes of one type share. */
export class NodeType {
  readonly description: Description;
  readonly storedParameters: readonly StoredParameter[];
  /** Whether its parameters are the same for every node and in every version, so that a value which does not fit is damage. */
  readonly isFixed: boolean;
  /** The container ids that its `init` has been seen to set. */
  readonly initialIds = new Set<number>();
  /** What its `init` gives a new node, once that has been asked. */
  initialData: BaseContainer | null = null;
  private readonly storedByKey: ReadonlyMap<string, StoredParameter>;
  private readonly defaults = new Map<number, GeData>();

  constructor(readonly spec: NodeTypeSpec) {
    this.description = new Description(spec.entries);
    const nameSettings = new BaseContainer();
    nameSettings.setString(DESC_DEFAULT, spec.name);
    this.description.setParameter(ID_BASELIST_NAME.id, nameSettings);
    this.storedParameters = this.description
      .getParameters()
      .filter((entry) => entry.type.dataType !== nilType && entry.id.getDepth() === 1)
      .map((entry) => ({ key: entry.key, id: entry.id.at(0).id, entry }));
    this.storedByKey = new Map(this.storedParameters.map((stored) => [stored.key, stored]));
    for (const { id, entry } of this.storedParameters) this.defaults.set(id, entry.getDefault());
    this.isFixed = !spec.plugin && !('getDDescription' in spec.Data.prototype);
  }

  findStoredParameter(key: string): StoredParameter | undefined {
    return this.storedByKey.get(key);
  }

  getDefaultData(id: number): GeData {
    return this.defaults.get(id) ?? GeData.NIL;
  }
}
