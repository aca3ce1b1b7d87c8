import { BaseLink } from '../../../shared/data/BaseLink';
import { Filename } from '../../../shared/data/Filename';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { listWithBranches, topmost } from '../../scene/nodes/walk';
import { blobHash } from '../plinth/blobHash';
import { BLOB_CHUNK_BYTES } from '../plinth/layout';
import { nodeLine } from '../plinth/nodeLine';
import type { JournalFile } from './JournalFile';
import type { Commit, JournalLine } from './journalFormat';

const LINE_CHARACTERS = 1 << 16;

/** Writes changes as the .plinth lines of the nodes that they touched, as those nodes are now. */
export class ChangeWriter {
  /** By the marker of a node that is out of the scene, those whose links to it were written as empty. */
  private readonly waitingUsers = new Map<number, Set<BaseList2D>>();
  private steps: string[] = [];
  private characters = 0;

  constructor(
    private readonly doc: BaseDocument,
    readonly file: JournalFile,
    private readonly storedBlobs: Set<string>,
  ) {}

  note(line: JournalLine): void {
    this.file.append(JSON.stringify(line));
  }

  writeSnapshot(commit: Commit): void {
    for (const node of listWithBranches(this.doc))
      this.step(`{"${node === this.doc ? 'set' : 'add'}":${this.lineOf(node)}}`);
    this.endLine(commit);
    // A bad last line is taken for one torn edit, so a whole scene must never be that line.
    this.note({});
  }

  writeChange(
    edited: ReadonlySet<BaseList2D>,
    moved: ReadonlySet<BaseList2D>,
    commit: Commit,
  ): void {
    const toSet = new Set(edited);
    const placed: BaseList2D[] = [];
    for (const node of moved) {
      if (node.document !== this.doc) this.step(`{"remove":${node.storedId}}`);
      else placed.push(node);
    }
    const written = new Set<BaseList2D>();
    for (const root of predecessorsFirst(topmost(placed))) {
      for (const node of listWithBranches(root)) {
        const line = this.lineOf(node);
        const after = node.getPred()?.storedId ?? null;
        this.step(node === root ? `{"place":${line},"after":${after}}` : `{"add":${line}}`);
        written.add(node);
        for (const user of this.waitingUsers.get(node.marker) ?? []) toSet.add(user);
        this.waitingUsers.delete(node.marker);
      }
    }
    for (const node of toSet) {
      if (node.document === this.doc && !written.has(node))
        this.step(`{"set":${this.lineOf(node)}}`);
    }
    this.endLine(commit);
  }

  private lineOf(node: BaseList2D): string {
    return nodeLine(node, (reference) => {
      if (reference instanceof BaseLink) return this.storedIdOf(reference, node);
      return reference instanceof Filename ? reference.path : this.storeBlob(reference);
    });
  }

  private storedIdOf(link: BaseLink, user: BaseList2D): number {
    const target = link.getLink(this.doc);
    if (!target && link.marker !== 0) {
      const users = this.waitingUsers.get(link.marker) ?? new Set<BaseList2D>();
      this.waitingUsers.set(link.marker, users.add(user));
    }
    return target?.storedId ?? 0;
  }

  private storeBlob(bytes: Uint8Array): string {
    const hash = blobHash(bytes);
    if (this.storedBlobs.has(hash)) return hash;
    this.storedBlobs.add(hash);
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let start = 0; start === 0 || start < buffer.length; start += BLOB_CHUNK_BYTES) {
      const base64 = buffer.toString('base64', start, start + BLOB_CHUNK_BYTES);
      this.file.append(`{"blob":{"hash":"${hash}","base64":"${base64}"}}`);
    }
    return hash;
  }

  private step(json: string): void {
    if (this.characters > LINE_CHARACTERS) this.endLine();
    this.steps.push(json);
    this.characters += json.length;
  }

  /** A large change takes several lines, and counts only once the one with its commit is there. */
  private endLine(commit?: Commit): void {
    const ending = commit ? `,"commit":${JSON.stringify(commit)}` : '';
    this.file.append(`{"steps":[${this.steps.join(',')}]${ending}}`);
    this.steps = [];
    this.characters = 0;
  }
}

/** A node is placed after its predecessor, so that one must have reached its own place. */
function predecessorsFirst(nodes: readonly BaseList2D[]): BaseList2D[] {
  const waiting = new Set(nodes);
  return nodes.flatMap((node) => {
    const run: BaseList2D[] = [];
    for (let at: BaseList2D | null = node; at && waiting.delete(at); at = at.getPred())
      run.push(at);
    return run.reverse();
  });
}
