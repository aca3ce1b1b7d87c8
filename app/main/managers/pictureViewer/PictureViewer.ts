import { setTimeout } from 'node:timers/promises';
import { Filename } from '../../../shared/data/Filename';
import { Emitter } from '../../../shared/Emitter';
import type { PicturesState, Side } from '../../../shared/protocol/pictureMessages';
import type { UserPrompts } from '../../gui/UserPrompts';
import { type HistoryEntry, type Picture, PictureLoad } from './PictureLoad';

const MOST_ENTRIES = 100;
/** For renders and dropped files, which cannot be read from disk again. */
const MOST_HELD_BYTES = 2 ** 30;
const LOOK_INTERVAL_MS = 400;
const SIDES = ['a', 'b'] as const;

let lastEntryId = 0;

/** The pictures that have been shown, and the two on show. It outlives the window. */
export class PictureViewer {
  readonly changed = new Emitter();
  /** True when the panel is to come to the front. */
  readonly needed = new Emitter<boolean>();
  readonly sides: Record<Side, PictureLoad | null> = { a: null, b: null };
  private history: readonly HistoryEntry[] = [];
  private isStopped = false;

  constructor(private readonly prompts: UserPrompts) {}

  get state(): PicturesState {
    const history = this.history.map(({ id, name }) => ({ id, name }));
    return { history, a: this.sides.a?.state ?? null, b: this.sides.b?.state ?? null };
  }

  show(picture: Omit<HistoryEntry, 'id'>, comesToFront: boolean): void {
    this.select('a', this.add(picture), null);
    this.needed.emit(comesToFront);
  }

  /** Gives the entry's id. A file that is listed already moves to the top. */
  add(picture: Omit<HistoryEntry, 'id'>): number {
    const path = pathOf(picture);
    const known = this.history.find((other) => path !== null && pathOf(other) === path);
    const entry = known ?? { ...picture, id: ++lastEntryId };
    let heldBytes = 0;
    this.history = [entry, ...this.history.filter((other) => other !== entry)].filter(
      (other, index) => {
        const bytes = bytesHeldBy(other);
        heldBytes += bytes;
        if (index === 0 || SIDES.some((side) => this.sides[side]?.entry === other)) return true;
        return index < MOST_ENTRIES && (bytes === 0 || heldBytes <= MOST_HELD_BYTES);
      },
    );
    this.changed.emit();
    return entry.id;
  }

  /** A file is read again each time, so it shows as it is now. */
  select(side: Side, id: number | null, layer: number | null): void {
    const before = this.sides[side];
    const entry = this.history.find((each) => each.id === id);
    before?.cancel();
    this.sides[side] = null;
    if (entry) {
      const layers = before?.entry === entry ? before.state.layers : [];
      const state = { entry: entry.id, layer, layers, preview: null, picture: null, problem: null };
      const load = new PictureLoad(entry, state, () => this.changed.emit());
      void this.follow(side, load, (error) => this.prompts.reportError(error));
    }
    this.changed.emit();
  }

  remove(id: number): void {
    const index = this.history.findIndex((entry) => entry.id === id);
    this.history = this.history.filter((entry) => entry.id !== id);
    const neighbour = this.history[index] ?? this.history.at(-1);
    if (this.sides.b?.entry.id === id) this.select('b', null, null);
    if (this.sides.a?.entry.id === id) this.select('a', neighbour?.id ?? null, null);
    this.changed.emit();
  }

  pictureOf(id: number): Picture | null {
    const side = SIDES.find((each) => this.sides[each]?.state.picture?.id === id);
    return (side && this.sides[side]?.picture) ?? null;
  }

  stop(): void {
    this.isStopped = true;
    for (const side of SIDES) this.sides[side]?.cancel();
  }

  /** Puts it on show, and loads it again when its file changes. Nobody asked for that, so a failure there gives no notice. */
  private async follow(
    side: Side,
    load: PictureLoad,
    onFailure?: (error: unknown) => void,
  ): Promise<void> {
    const isShown = (): boolean => this.sides[side] === load && !this.isStopped;
    this.sides[side] = load;
    await load.run(this.prompts, onFailure);
    while (isShown() && pathOf(load.entry) !== null) {
      await setTimeout(LOOK_INTERVAL_MS, undefined, { ref: false });
      if (!(await load.hasFileChanged()) || !isShown()) continue;
      const state = { ...load.state, problem: null };
      void this.follow(
        side,
        new PictureLoad(load.entry, state, () => this.changed.emit(), load.picture),
      );
    }
  }
}

function pathOf({ source }: Pick<HistoryEntry, 'source'>): string | null {
  return source instanceof Filename ? source.path : null;
}

function bytesHeldBy({ source, layers = [] }: HistoryEntry): number {
  if (source instanceof Filename) return 0;
  return layers.reduce((sum, { raster }) => sum + raster.bytes.length, source.bytes.length);
}
