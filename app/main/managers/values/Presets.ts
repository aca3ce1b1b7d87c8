import path from 'node:path';
import { z } from 'zod';
import { BaseLink } from '../../../shared/data/BaseLink';
import type { GeData } from '../../../shared/data/GeData';
import { referencesIn } from '../../../shared/data/Plain';
import type { DescEntry } from '../../../shared/description/DescEntry';
import { ID_USERDATA } from '../../../shared/description/descriptionIds';
import { PlinthError } from '../../../shared/PlinthError';
import { geometryType } from '../../../shared/scene/Geometry';
import { partsOf } from '../../animation/influences';
import { originOf } from '../../animation/evaluation/originOf';
import { INLINE_READER, INLINE_WRITER } from '../../editor/inlineReferences';
import { UserFile } from '../../editor/UserFile';
import type { Json } from '../../files/plinth/layout';
import { jsonToPlain, plainToJson } from '../../files/plinth/plainJson';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { editParameter } from '../../scene/parameters/editParameter';
import { ID_BASELIST_GROUP, ID_BASEOBJECT_GROUP1 } from '../../scene/types/nodeIds';
import { holdsValue } from './holdsValue';

const presetsSchema = z.looseObject({
  version: z.number(),
  presets: z.array(
    z.looseObject({
      type: z.string(),
      name: z.string(),
      values: z.record(z.string(), z.custom<Json>()),
    }),
  ),
});

type Preset = z.infer<typeof presetsSchema>['presets'][number];

/** The tabs that say which node this is and where, not what it is like. */
const LEFT_OUT_TABS = [ID_BASELIST_GROUP, ID_BASEOBJECT_GROUP1, ID_USERDATA];

/** Named sets of values for a node type, kept in the user-data folder. */
export class Presets extends UserFile<z.infer<typeof presetsSchema>> {
  constructor(userData: string) {
    super(path.join(userData, 'presets.json'), presetsSchema, { version: 1, presets: [] });
  }

  /** Null for a type with nothing to keep. */
  namesFor(node: BaseList2D): string[] | null {
    if (keptEntries(node).length === 0) return null;
    const own = this.content.presets.filter(({ type }) => type === node.nodeType.spec.key);
    return own
      .map(({ name }) => name)
      .sort((a, b) => a.localeCompare(b, undefined, { numeric: true }));
  }

  /** Replaces a preset of the same name. */
  save(node: BaseList2D, name: string): Promise<void> {
    if (name === '') throw new PlinthError('invalid-argument', 'A preset needs a name');
    const values = keptEntries(node).flatMap((entry) => {
      const plain = entry.toPlain(node.getParameter(entry));
      // A link means nothing in another scene.
      return referencesIn(plain).some((reference) => reference instanceof BaseLink)
        ? []
        : [[entry.key, plainToJson(plain, INLINE_WRITER)] as const];
    });
    return this.replace(node, name, [
      {
        type: node.nodeType.spec.key,
        name,
        values: Object.fromEntries(values),
      },
    ]);
  }

  delete(node: BaseList2D, name: string): Promise<void> {
    return this.replace(node, name, []);
  }

  /** Returns the keys of the values that the type no longer takes. What follows a formula is left alone, and added to `driven`. */
  apply(node: BaseList2D, name: string, driven: Set<string>): string[] {
    const preset = this.content.presets.find((each) => isNamed(each, node, name));
    if (!preset)
      throw new PlinthError(
        'not-found',
        `There is no preset "${name}" for a ${node.getTypeName()}`,
      );
    return Object.entries(preset.values).flatMap(([key, json]) => {
      // Looked up one at a time, since an earlier value may be what makes a later parameter exist.
      const entry = node.getDescription().find(key);
      try {
        if (entry)
          setUndriven(node, entry, entry.fromPlain(jsonToPlain(json, INLINE_READER)), driven);
        return entry ? [] : [key];
      } catch (error) {
        if (entry && node.isProtected(entry)) throw error;
        return [key];
      }
    });
  }

  private replace(node: BaseList2D, name: string, added: readonly Preset[]): Promise<void> {
    return this.update((content) => ({
      ...content,
      presets: [...content.presets.filter((each) => !isNamed(each, node, name)), ...added],
    }));
  }
}

function setUndriven(node: BaseList2D, entry: DescEntry, value: GeData, driven: Set<string>): void {
  if (!originOf(node, entry)?.driver) {
    editParameter(node, entry, value);
    return;
  }
  for (const part of partsOf(entry)) {
    if (originOf(node, part)?.driver) driven.add(part.label);
    else editParameter(node, part, part.readFrom(value));
  }
}

function isNamed(preset: Preset, node: BaseList2D, name: string): boolean {
  return preset.type === node.nodeType.spec.key && preset.name === name;
}

function keptEntries(node: BaseList2D): DescEntry[] {
  const membersOf = (entry: DescEntry): DescEntry[] =>
    entry.isGroup ? entry.children.flatMap(membersOf) : [entry];
  return node
    .getDescription()
    .roots.filter(({ id }) => !LEFT_OUT_TABS.includes(id.at(0).id))
    .flatMap(membersOf)
    .filter((entry) => holdsValue(entry) && entry.type.dataType !== geometryType);
}
