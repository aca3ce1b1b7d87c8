import type { Channel } from '../../../shared/protocol/Endpoint';
import { BFM_OBJECTS_ROWS, type ObjectRows } from '../../../shared/protocol/objectMessages';

/** Sends in full only the rows that the panel does not have yet. */
export class RowFeed {
  private sentRows = new Map<number, string>();
  private sentFrame = '';

  constructor(private readonly channel: Channel) {}

  send({ rows: whole, ...place }: ObjectRows): void {
    const before = this.sentRows;
    this.sentRows = new Map(whole.map((row) => [row.node, JSON.stringify(row)]));
    const rows = whole.map((row) =>
      before.get(row.node) === this.sentRows.get(row.node) ? row.node : row,
    );
    const frame = JSON.stringify([place, ...this.sentRows.keys()]);
    if (frame === this.sentFrame && rows.every((row) => typeof row === 'number')) return;
    this.sentFrame = frame;
    this.channel.post(BFM_OBJECTS_ROWS, { shown: { ...place, rows } });
  }
}
