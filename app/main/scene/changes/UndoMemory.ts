import { type BaseContainer, containerType } from '../../../shared/data/BaseContainer';
import type { GeData } from '../../../shared/data/GeData';
import { isPlainArray, isPlainRecord, type Plain } from '../../../shared/data/Plain';
import type { BaseDocument } from '../nodes/BaseDocument';
import type { BaseList2D } from '../nodes/BaseList2D';
import type { ChangeSet } from './ChangeSet';
import type { NodeState } from '../nodes/NodeState';
import { visitWithBranches } from '../nodes/walk';

/** Rough sizes of the engine's objects. */
const BYTES = { step: 600, edit: 1000, move: 64, node: 700, value: 64, item: 16, selected: 32 };
/** Copies share their meshes and images. Past this much, it pays to ask whether the scene still has them. */
const WORTH_A_SEARCH = 2 ** 25;

export interface Charge {
  bytes: number;
}

/** Counts the memory that steps keep alive while they are done: what they took out of the scene. */
export class UndoMemory {
  total = 0;
  /** A buffer that several steps hold is charged to the newest, which is the last to be dropped. */
  private readonly charged = new WeakMap<ArrayBufferLike, Charge>();

  constructor(private readonly doc: BaseDocument) {}

  /** For a step that has just been done, and that remembers so many nodes as selected. */
  charge({ moves, edits }: ChangeSet, selected: number): Charge {
    const [gone, kept] = [new Tally(), new Tally()];
    for (const { node, before, after } of edits) {
      gone.addState(before, after);
      if (gone.buffers.size > 0 && node.document) kept.addState(after);
    }
    for (const root of new Set(moves.map(({ node }) => node).filter(({ parent }) => !parent)))
      visitWithBranches(root, (node) => node.isHead() || gone.addNode(node as BaseList2D));
    const ownBuffers = (): ArrayBufferLike[] =>
      [...gone.buffers].filter((buffer) => !kept.buffers.has(buffer));
    if (sizeOf(ownBuffers()) >= WORTH_A_SEARCH)
      visitWithBranches(this.doc, (node) => node.isHead() || kept.addNode(node as BaseList2D));
    const buffers = ownBuffers();
    const records = BYTES.edit * edits.length + BYTES.move * moves.length;
    const charge = {
      bytes: BYTES.step + records + BYTES.selected * selected + gone.bytes + sizeOf(buffers),
    };
    for (const buffer of buffers) {
      const earlier = this.charged.get(buffer);
      if (earlier) this.release(earlier, buffer.byteLength);
      this.charged.set(buffer, charge);
    }
    this.total += charge.bytes;
    return charge;
  }

  release(charge: Charge, bytes = charge.bytes): void {
    const released = Math.min(bytes, charge.bytes);
    charge.bytes -= released;
    this.total -= released;
  }
}

function sizeOf(buffers: readonly ArrayBufferLike[]): number {
  return buffers.reduce((sum, { byteLength }) => sum + byteLength, 0);
}

/** Buffers are listed apart from the other bytes, since they are shared. */
class Tally {
  bytes = 0;
  readonly buffers = new Set<ArrayBufferLike>();

  addNode(node: BaseList2D): void {
    this.bytes += BYTES.node;
    // Only a plugin's node, or what stands in for one, holds more than its container.
    if (node.nodeData.write || node.getType() === 0) this.addState(node.captureState());
    else this.addContainer(node.data);
  }

  /** Leaves out what the state shares with `other`. */
  addState({ data, privateData, unknownValues }: NodeState, other?: NodeState): void {
    this.addContainer(data, other?.data);
    if (privateData !== other?.privateData) this.addPlain(privateData);
    if (unknownValues !== other?.unknownValues) this.addPlain(unknownValues);
  }

  private addContainer(container: BaseContainer, other?: BaseContainer): void {
    container.storedValues.forEach((value, index) => {
      const counterpart = other?.storedValues[other.findIndex(container.getIndexId(index))];
      if (value !== counterpart) this.addValue(value, counterpart);
    });
  }

  private addValue(value: GeData, other?: GeData): void {
    this.bytes += BYTES.value;
    if (value.dataType === containerType)
      this.addContainer(value.get(containerType), other?.get(containerType));
    else if (!value.dataType.isPlain) this.addPlain(writtenOrNull(value));
  }

  private addPlain(plain: Plain): void {
    this.bytes += BYTES.item + (typeof plain === 'string' ? plain.length : 0);
    if (plain instanceof Uint8Array) this.buffers.add(plain.buffer);
    else if (isPlainArray(plain)) for (const item of plain) this.addPlain(item);
    else if (isPlainRecord(plain)) for (const item of Object.values(plain)) this.addPlain(item);
  }
}

/** A plugin's type that fails to write must not cost the user the undo step. */
function writtenOrNull(value: GeData): Plain {
  try {
    return value.write();
  } catch {
    return null;
  }
}
