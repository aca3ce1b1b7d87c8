import { Vector } from '../../../shared/data/Vector';
import { FbxRecord } from './FbxRecord';

/** A property's record is its name, type, label and flags, then its values. */
const FIRST_VALUE = 4;

export interface Connection {
  readonly object: FbxObject;
  /** The property of the owner that it feeds, or empty. */
  readonly property: string;
}

/** A model, geometry, material or the like, with its properties and what is connected to it. */
export class FbxObject {
  readonly name: string;
  /** Such as "Mesh", "Light" or "Skin". */
  readonly kind: string;
  readonly inputs: Connection[] = [];
  readonly owners: Connection[] = [];
  readonly properties: ReadonlyMap<string, FbxRecord>;

  /** The template holds the defaults of its type. */
  constructor(
    readonly record: FbxRecord,
    private readonly template?: FbxObject,
  ) {
    const label = record.text(1);
    // Binary files put the class after the name, and text files before it.
    this.name = label.includes('\0')
      ? label.slice(0, label.indexOf('\0'))
      : label.replace(/^\w*::/, '');
    this.kind = record.text(2);
    const properties = record.child('Properties70')?.children ?? [];
    this.properties = new Map(properties.map((property) => [property.text(), property]));
  }

  get type(): string {
    return this.record.name;
  }

  inputsOf(type: string, kind?: string): FbxObject[] {
    return this.inputs
      .map(({ object }) => object)
      .filter((object) => object.type === type && (kind === undefined || object.kind === kind));
  }

  number(name: string, fallback = 0): number {
    const value = Number(this.find(name)?.values[FIRST_VALUE]);
    return Number.isFinite(value) ? value : fallback;
  }

  vector(name: string, fallback = Vector.ZERO): Vector {
    const values = this.find(name)
      ?.values.slice(FIRST_VALUE, FIRST_VALUE + 3)
      .map(Number);
    return values?.length === 3 && values.every(Number.isFinite)
      ? Vector.fromArray(values)
      : fallback;
  }

  text(name: string): string {
    return this.find(name)?.text(FIRST_VALUE) ?? '';
  }

  /** The properties that an artist added, by name. */
  listUserProperties(): [string, unknown][] {
    return [...this.properties]
      .filter(
        ([name, property]) =>
          /^[^H]*U[^H]*$/.test(property.text(3)) && !/^(MaxHandle|currentUVSet)$/.test(name),
      )
      .flatMap(([name, { values }]): [string, unknown][] => {
        const type = String(values[1]);
        if (values.length <= FIRST_VALUE) return [];
        if (/^(Color|Vector)/.test(type)) return [[name, this.vector(name).toArray()]];
        if (/^bool/i.test(type)) return [[name, this.number(name) !== 0]];
        return [
          [name, typeof values[FIRST_VALUE] === 'string' ? this.text(name) : this.number(name)],
        ];
      });
  }

  private find(name: string): FbxRecord | undefined {
    return this.properties.get(name) ?? this.template?.properties.get(name);
  }
}

export function readSettings(root: FbxRecord): FbxObject {
  return new FbxObject(root.child('GlobalSettings') ?? new FbxRecord(''));
}

/** All of a file's objects, connected. */
export function readObjects(root: FbxRecord): FbxObject[] {
  const templates = new Map<string, FbxObject>();
  for (const type of root.child('Definitions')?.all('ObjectType') ?? []) {
    const template = type.child('PropertyTemplate');
    if (template) templates.set(type.text(), new FbxObject(template));
  }
  const objects = new Map<string, FbxObject>();
  for (const record of root.child('Objects')?.children ?? [])
    objects.set(record.text(), new FbxObject(record, templates.get(record.name)));
  for (const connection of root.child('Connections')?.children ?? []) {
    const [input, owner] = [objects.get(connection.text(1)), objects.get(connection.text(2))];
    if (!input || !owner || !connection.text().startsWith('O')) continue;
    const property = connection.text(3);
    owner.inputs.push({ object: input, property });
    input.owners.push({ object: owner, property });
  }
  return [...objects.values()];
}
