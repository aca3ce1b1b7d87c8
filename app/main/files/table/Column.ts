import { nilType } from '../../../shared/data/basicTypes';
import { GeData } from '../../../shared/data/GeData';
import type { DescEntry } from '../../../shared/description/DescEntry';
import type { Description } from '../../../shared/description/Description';
import { DTYPE_LONG, DTYPE_REAL, DTYPE_VECTOR } from '../../../shared/description/descriptionIds';
import { addMaterialTag, MATERIAL_TAG } from '../../builtins/materialTag';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { BaseObject } from '../../scene/nodes/BaseObject';
import { editParameter } from '../../scene/parameters/editParameter';
import { Ttexture } from '../../scene/types/nodeIds';
import { readParameter } from '../../scene/parameters/parameterAccess';

export const NAME_KEY = 'name';
/** The node's stored id. Only files have this column. */
export const ID_KEY = 'id';
export const MATERIAL_ENTRY: DescEntry = MATERIAL_TAG.material;

/** A row's parameter. An object's material is held by its last material tag. */
export class Cell {
  constructor(
    readonly row: BaseList2D,
    readonly entry: DescEntry,
    /** Null for the material of an object that has no tag yet. */
    readonly holder: BaseList2D | null,
  ) {}

  get isNumber(): boolean {
    const { entry } = this;
    return entry.dtype === DTYPE_REAL || (entry.dtype === DTYPE_LONG && !entry.cycle?.length);
  }

  read(): GeData {
    return this.holder ? readParameter(this.holder, this.entry) : GeData.link(null);
  }

  write(data: GeData): void {
    const { row, entry, holder } = this;
    if (holder) {
      editParameter(holder, entry, data);
      return;
    }
    const material = row.document?.findMaterial(data.getBaseLink().marker);
    if (material && row instanceof BaseObject) addMaterialTag(row, material);
  }

  reset(): void {
    if (this.holder) this.write(this.holder.getParameterDefault(this.entry));
  }
}

/** One key, across rows of any types. */
export class Column {
  private readonly entries = new WeakMap<Description, DescEntry | null>();

  constructor(readonly key: string) {}

  /** Null where the row lacks the parameter. */
  cellOf(row: BaseList2D): Cell | null {
    const entry = this.entryIn(row.getDescription());
    if (entry) return new Cell(row, entry, row);
    if (this.key !== MATERIAL_ENTRY.key || !(row instanceof BaseObject)) return null;
    const tag = row.getTags().findLast((each) => each.getType() === Ttexture) ?? null;
    return (tag ?? row.getGeometry()) ? new Cell(row, MATERIAL_ENTRY, tag) : null;
  }

  cellsOf(rows: readonly BaseList2D[]): Cell[] {
    return rows.flatMap((row) => this.cellOf(row) ?? []);
  }

  firstCellOf(rows: Iterable<BaseList2D>): Cell | null {
    for (const row of rows) {
      const cell = this.cellOf(row);
      if (cell) return cell;
    }
    return null;
  }

  private entryIn(description: Description): DescEntry | null {
    let entry = this.entries.get(description);
    if (entry === undefined) {
      const found = description.find(this.key);
      entry = found && found.type.dataType !== nilType ? found : null;
      this.entries.set(description, entry);
    }
    return entry;
  }
}

/** A vector is three columns. */
export function columnKeysOf(entry: DescEntry): string[] {
  return (entry.dtype === DTYPE_VECTOR ? entry.channels : [entry]).map(({ key }) => key);
}

export function descriptionsOf(rows: readonly BaseList2D[]): Description[] {
  return [...new Set(rows.map((row) => row.getDescription()))];
}
