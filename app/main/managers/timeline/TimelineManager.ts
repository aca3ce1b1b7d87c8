import { clamp } from '../../../shared/clamp';
import { BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import * as bfm from '../../../shared/protocol/timelineMessages';
import { CLIP, getClips } from '../../animation/keys/clips';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import type { ChangeSet } from '../../scene/changes/ChangeSet';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { touchesLayers } from '../LayerManager';
import { Manager, type ManagerContext } from '../Manager';
import type { ParameterManager } from '../parameters/ParameterManager';
import { describeCurve, describeRow } from './describeRows';
import { editKeys, labelOf } from './editKeys';
import { KeyClipboard } from './KeyClipboard';
import { applyField, describeSelection, fieldNamed } from './keyFields';
import { addKey, unselectedKeys } from './keyOperations';
import { KeySelection } from './KeySelection';
import { serveClips } from './serveClips';
import type { Track } from './Track';
import { leadingTracks, type Row, type RowFilter, TrackRows } from './TrackRows';

/** More than this cannot be told apart. */
const MOST_CURVES = 48;
const UNFILTERED: RowFilter = { onlySelected: false, onlyInEffect: false };

export class TimelineManager extends Manager {
  private watched: bfm.TimelineWatch | null = null;
  private built: TrackRows | null = null;
  private areRowsStale = true;
  private isViewStale = true;
  private take: BaseList2D | null = null;
  private currentMarker = 0;
  /** The tracks that the curve editor was asked to show. */
  private charted = new Set<BaseList2D>();
  private readonly folded = new WeakSet<BaseList2D>();
  private readonly selection = new KeySelection();
  private readonly clipboard = new KeyClipboard();

  constructor(context: ManagerContext, parameters: Pick<ParameterManager, 'typing'>) {
    super(context, 'timeline');
    const { channel, selection } = this;
    const { scene } = context;
    this.watch(scene.replaced, () => this.forget());
    this.watch(scene.changed, (changes) => this.follow(changes));
    this.watch(scene.selectionChanged, () => this.watched?.onlySelected && this.refresh(true));
    this.watch(scene.timeOrTakeChanged, () => {
      if (this.take !== this.doc.evaluation.take) this.refresh(true);
      this.take = this.doc.evaluation.take;
    });
    serveClips(channel, scene, () => this.rows.allTracks);
    channel.handle(bfm.BFM_TIMELINE_WATCH, ({ watch }) => this.setWatch(watch));
    channel.handle(bfm.BFM_TIMELINE_FOLD, ({ row, isFolded }) => {
      const tracks = row === null ? this.rows.tracks : (this.rows.find(row)?.tracks ?? []);
      for (const { host } of tracks) this.folded[isFolded ? 'add' : 'delete'](host);
      this.refresh(true);
    });
    channel.handle(bfm.BFM_TIMELINE_CHOOSE_ROW, ({ index, adds }) => {
      const { shown } = this.rows;
      this.currentMarker = shown[clamp(index, 0, shown.length - 1)]?.node.marker ?? 0;
      if (!adds) this.charted.clear();
      this.chart(leadingTracks(this.current));
      this.refresh();
    });
    channel.handle(bfm.BFM_TIMELINE_SELECT, ({ picks, mode }) => {
      const spans = new Map<Track, bfm.KeyPick[]>();
      for (const pick of picks)
        for (const track of this.rows.find(pick.row)?.tracks ?? [])
          (spans.get(track) ?? spans.set(track, []).get(track))?.push(pick);
      if (mode === 'replace') selection.clear();
      selection.pick(spans, mode === 'toggle');
      this.refresh();
    });
    channel.handle(bfm.BFM_TIMELINE_EDIT, ({ edit }) =>
      this.apply(labelOf(edit), () => {
        for (const track of this.selected)
          selection.store(track, editKeys(track, selection.of(track), edit, this.frameRate));
      }),
    );
    channel.handle(BFM_ACTION, ({ id, value }) => {
      const field = fieldNamed(id);
      this.apply(`Set ${field.label}`, () =>
        applyField(field, value, this.selected, selection, parameters.typing),
      );
    });
    channel.handle(bfm.BFM_TIMELINE_ADD_KEY, ({ row, time }) =>
      this.apply('Add Key', () => {
        selection.clear();
        for (const track of leadingTracks(this.rows.find(row)))
          selection.store(track, addKey(track.keys, time));
      }),
    );
    channel.handle(bfm.BFM_TIMELINE_COMMAND, ({ command }) => this.run(command));
    channel.handle(bfm.BFM_TIMELINE_EXTENT, () => {
      let [from, to] = [Infinity, -Infinity];
      for (const { keys } of this.reachable) {
        from = Math.min(from, keys[0]?.time ?? from);
        to = Math.max(to, keys.at(-1)?.time ?? to);
      }
      return from <= to ? ([from, to] as const) : null;
    });
  }

  protected flush(): void {
    const { watched, selection } = this;
    if (!watched || !this.isViewStale) return;
    this.isViewStale = false;
    const { rows, current, doc } = this;
    const { start, count, showsCurves } = watched;
    const view: bfm.TimelineView = {
      total: rows.shown.length,
      start,
      rows: rows.shown
        .slice(start, start + count)
        .map((row) => describeRow(row, selection, this.folded.has(row.host), this.context.files)),
      current: current ? rows.shown.indexOf(current) : 0,
      curves: showsCurves ? this.reachable.map((track) => describeCurve(track, selection)) : [],
      clips: getClips(doc).map((clip) => ({
        node: clip.marker,
        name: clip.getName(),
        plays: clip.get(CLIP.plays),
      })),
      selection: describeSelection(this.selected, selection, this.frameRate),
      canPaste: !this.clipboard.isEmpty,
      scene: doc.marker,
    };
    this.channel.post(bfm.BFM_TIMELINE_VIEW, { view });
  }

  private get rows(): TrackRows {
    const rows = (this.built ??= new TrackRows(this.doc));
    if (this.areRowsStale) rows.build(this.watched ?? UNFILTERED, this.folded);
    this.areRowsStale = false;
    return rows;
  }

  private get current(): Row | undefined {
    const { rows } = this;
    const row = rows.find(this.currentMarker);
    return (row && this.folded.has(row.host) ? rows.find(row.host.marker) : row) ?? rows.shown[0];
  }

  /** What edits can reach: all rows in the dope sheet, and what is drawn in the curve editor. */
  private get reachable(): readonly Track[] {
    const { tracks } = this.rows;
    if (!this.watched?.showsCurves) return tracks;
    const charted = tracks.filter(({ node }) => this.charted.has(node));
    return (charted.length > 0 ? charted : leadingTracks(this.current)).slice(0, MOST_CURVES);
  }

  private get selected(): Track[] {
    return this.selection.among(this.reachable);
  }

  private get frameRate(): number {
    return this.doc.get(DOCUMENT.frameRate);
  }

  private setWatch(watch: bfm.TimelineWatch | null): void {
    const old = this.watched;
    if (watch?.showsCurves && old?.showsCurves === false) {
      this.charted.clear();
      this.chart([...this.selected, ...leadingTracks(this.current)]);
    }
    this.watched = watch;
    if (!watch) this.forget();
    else
      this.refresh(
        watch.onlySelected !== old?.onlySelected || watch.onlyInEffect !== old.onlyInEffect,
      );
  }

  private chart(tracks: readonly Track[]): void {
    for (const { node } of tracks) this.charted.add(node);
  }

  private run(command: bfm.KeyCommand): void {
    const { selection, clipboard, selected } = this;
    if (command === 'selectAll') {
      const always = [{ from: -Infinity, to: Infinity }];
      selection.pick(new Map(this.reachable.map((track) => [track, always])), false);
    }
    if (command === 'copy' || command === 'cut') clipboard.copy(selected, selection);
    if (command === 'delete' || command === 'cut')
      this.apply(command === 'cut' ? 'Cut Keys' : 'Delete Keys', () => {
        for (const track of selected)
          selection.store(track, { keys: unselectedKeys(selection.of(track)), selected: [] });
      });
    if (command === 'paste')
      this.apply('Paste Keys', () =>
        clipboard.paste(this.current, this.doc.getTime().get(), this.frameRate, selection),
      );
    this.refresh();
  }

  private apply(label: string, work: () => void): void {
    this.refresh();
    this.interaction.apply(label, work);
  }

  private follow(changes: ChangeSet): void {
    const { built, watched } = this;
    if (!built) return;
    if (built.follow(changes, watched ?? UNFILTERED)) this.refresh(true);
    const isListed = ({ node }: { node: BaseList2D }): boolean =>
      node === this.doc || built.find(node.marker) !== undefined;
    if (changes.edits.some(isListed) || touchesLayers(this.doc, changes)) this.refresh();
    // A tag may protect its object.
    if (changes.moves.length > 0 && built.tracks.length > 0) this.refresh();
  }

  private forget(): void {
    this.built = null;
    this.charted.clear();
    this.refresh(true);
  }

  private refresh(withRows = false): void {
    this.areRowsStale ||= withRows;
    this.isViewStale = true;
    this.invalidate();
  }
}
