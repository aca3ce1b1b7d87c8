import type { DescEntry } from '../../../shared/description/DescEntry';
import { PlinthError } from '../../../shared/PlinthError';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { Column, descriptionsOf, ID_KEY, MATERIAL_ENTRY } from './Column';

export interface Heading {
  readonly column: Column;
  /** As in "Position X (cm)". It applies to the column's bare numbers. */
  readonly unit: string;
}

/** Returns a reader of header cells: keys or labels of the nodes' parameters, in any case. */
export function headerReader(nodes: readonly BaseList2D[]): (text: string) => Heading {
  const withParts = (entry: DescEntry): DescEntry[] => [
    entry,
    ...entry.channels.flatMap(withParts),
  ];
  const names = [
    { key: ID_KEY, label: ID_KEY },
    MATERIAL_ENTRY,
    ...descriptionsOf(nodes).flatMap((description) =>
      description.getParameters().flatMap(withParts),
    ),
  ].map(({ key, label }) => ({ key, looseKey: loosely(key), looseLabel: loosely(label) }));

  const findKey = (text: string): string | undefined => {
    const loose = loosely(text);
    const matches = [
      names.filter(({ key }) => key === text),
      names.filter(({ looseKey }) => looseKey === loose),
      names.filter(({ looseLabel }) => looseLabel === loose),
    ].find((found) => found.length > 0);
    const keys = [...new Set(matches?.map(({ key }) => key))];
    if (keys.length > 1)
      throw new PlinthError(
        'invalid-argument',
        `it could be ${keys.join(' or ')}; write one of those`,
      );
    return keys[0];
  };

  return (cell) => {
    const text = cell.trim();
    const whole = findKey(text);
    if (whole !== undefined) return { column: new Column(whole), unit: '' };
    const [, name = '', unit = ''] = /^(.[^([]*)[([](.+)[)\]]$/.exec(text) ?? [];
    const key = name ? findKey(name.trim()) : undefined;
    if (key !== undefined) return { column: new Column(key), unit: unit.trim() };
    throw new PlinthError(
      'not-found',
      'no object or material has such a parameter; correct or remove the column',
    );
  };
}

function loosely(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s._-]+/g, '');
}
