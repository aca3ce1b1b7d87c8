import { existsSync } from 'node:fs';
import { Description } from '../../../../shared/description/Description';
import { PlinthError } from '../../../../shared/PlinthError';
import '../../../builtins/index';
import { builtinSymbol } from '../../../plugins/resources/builtinResources';
import { buildDescription } from '../../../plugins/resources/loadDescriptionResource';
import { buildDialog } from '../../../plugins/resources/loadDialogResource';
import { parseResource } from '../../../plugins/resources/parseResource';
import { ResourceFolder } from '../../../plugins/resources/ResourceFolder';
import { createNode } from '../../../scene/nodes/createNode';
import type { NodeType } from '../../../scene/types/NodeType';
import { nodeTypes } from '../../../scene/types/nodeTypes';
import type { Output } from '../Output';
import { gadgetRows, parameterRows, type Row } from './describeRows';

export interface DescribeOptions {
  readonly json?: boolean;
}

interface Listing {
  readonly name: string;
  readonly parameters: readonly Row[];
  readonly warnings: readonly string[];
}

const COLUMNS = [
  'key',
  'id',
  'type',
  'label',
  'group',
  'min',
  'max',
  'step',
  'unit',
  'cycle',
] as const;

export function describe(subject: string, { json }: DescribeOptions, output: Output): void {
  const type = findType(subject);
  const listing = type ? describeType(type) : describeFile(subject);
  output.warn(listing.warnings);
  if (json) output.json(listing);
  else output.lines([oneLine(listing.name), ...tableOf(listing.parameters)]);
}

function findType(text: string): NodeType | undefined {
  const matches = (name: string): boolean => name.toLowerCase() === text.toLowerCase();
  const types = [...nodeTypes];
  return (
    nodeTypes.find(text) ??
    types.find(({ spec }) => matches(spec.key) || matches(String(spec.id))) ??
    types.find(({ spec }) => matches(spec.name) || spec.id === builtinSymbol(text))
  );
}

function describeType(type: NodeType): Listing {
  const parameters = parameterRows(createNode(type).getDescription());
  return { name: type.spec.name, parameters, warnings: [] };
}

function describeFile(file: string): Listing {
  if (!/\.res$|[/\\]/i.test(file) && !existsSync(file)) {
    const keys = [...nodeTypes].map(({ spec }) => spec.key).sort();
    throw new PlinthError(
      'not-found',
      `There is no type ${file}; the types are ${keys.join(', ')}`,
    );
  }
  const folder = ResourceFolder.around(file);
  const source = parseResource(file, folder.warn);
  if (source.kind === 'DIALOG') {
    const { name, children, warnings } = buildDialog(folder, source);
    return { name, parameters: gadgetRows(children), warnings };
  }
  const { name, entries, displacedIds, warnings } = buildDescription(folder, source);
  // A file is listed with the ids that it declares; a warning tells of one that had to move.
  const parameters = parameterRows(new Description(entries)).map((row) => ({
    ...row,
    id: displacedIds.get(row.key) ?? row.id,
  }));
  return { name, parameters, warnings };
}

function tableOf(rows: readonly Row[]): string[] {
  const columns = COLUMNS.map((column) => [
    column.toUpperCase(),
    ...rows.map((row) => cellOf(row[column])),
  ])
    .filter((cells) => cells.slice(1).some(Boolean))
    .map((cells) => {
      const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
      return cells.map((cell) => cell.padEnd(width));
    });
  return (columns[0] ?? []).map((_, line) =>
    columns
      .map((cells) => cells[line])
      .join('  ')
      .trimEnd(),
  );
}

function cellOf(value: Row[keyof Row] | Row['cycle'][number]): string {
  if (value === null) return '';
  if (typeof value === 'string') return oneLine(value);
  if (typeof value === 'number')
    return String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  return 'label' in value ? `${value.value}=${oneLine(value.label)}` : value.map(cellOf).join(', ');
}

function oneLine(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ');
}
