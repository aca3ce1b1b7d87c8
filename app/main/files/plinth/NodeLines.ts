import { type DamageHandler, LEFT_OUT } from './damage';
import type { Json } from './layout';

export type JsonRecord = Readonly<Record<string, Json>>;

export interface NodeLine {
  readonly line: number;
  readonly record: JsonRecord;
}

/** Where a file's node lines are. Each is parsed only as it is reached, so that a big scene is never in memory twice. */
export class NodeLines implements Iterable<NodeLine> {
  /** The number, start and end of each. */
  private readonly places: number[] = [];

  constructor(
    private readonly buffer: Buffer,
    private readonly onDamage: DamageHandler,
  ) {}

  get length(): number {
    return this.places.length / 3;
  }

  add(line: number, start: number, end: number): void {
    this.places.push(line, start, end);
  }

  *[Symbol.iterator](): Iterator<NodeLine> {
    const { places, buffer } = this;
    for (let at = 0; at < places.length; at += 3) {
      const line = places[at] ?? 0;
      const record = parseRecord(buffer.toString('utf8', places[at + 1], places[at + 2]).trim());
      if (typeof record === 'string') this.onDamage(`line ${line} ${record}`, LEFT_OUT);
      else yield { line, record };
    }
  }
}

/** The record, or what is wrong with the text. */
export function parseRecord(text: string): JsonRecord | string {
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    return 'is not valid JSON';
  }
  const isObject = typeof json === 'object' && json !== null && !Array.isArray(json);
  return isObject ? (json as JsonRecord) : 'is not a JSON object';
}
