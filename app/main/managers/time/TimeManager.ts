import { PlinthError } from '../../../shared/PlinthError';
import { type ActionValue, BFM_ACTION } from '../../../shared/protocol/interactionMessages';
import * as bfm from '../../../shared/protocol/timeMessages';
import { CLIP, getClips } from '../../animation/keys/clips';
import { fitRange } from '../../animation/keys/fitToClips';
import { currentFrame, goToFrame, rangeOf, toFrame } from '../../animation/frameRange';
import type { BaseList2D } from '../../scene/nodes/BaseList2D';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { Manager, type ManagerContext } from '../Manager';
import type { TypingContext } from '../parameters/applyAction';
import { goToPlace } from './goToPlace';
import { Playback } from './Playback';
import { selectedKeyTimes } from './selectedTracks';
import { readField, writeField } from './timeFields';

/** The time bar's half in main. Playback belongs to it, and so ends with the window. */
export class TimeManager extends Manager {
  private readonly playback = new Playback();
  private readonly sent = new Map<number, string>();
  /** The takes for which keys and clips were sent; null when they are stale. */
  private listedFor: readonly BaseList2D[] | null = null;
  private frameRate = this.doc.get(DOCUMENT.frameRate);

  constructor(
    context: ManagerContext,
    private readonly getTyping: () => TypingContext,
  ) {
    super(context, 'time');
    const { scene } = context;
    const { channel, playback } = this;
    const staleLists = (): void => void (this.listedFor = null);
    this.watch(scene.replaced, () => {
      playback.isPlaying = false;
      staleLists();
    });
    this.watch(scene.changed, staleLists);
    this.watch(scene.selectionChanged, staleLists);
    this.watch(scene.timeOrTakeChanged);
    this.watch(scene.statusChanged);

    channel.handle(bfm.BFM_TIME_SET, ({ seconds }) =>
      this.travel(() => goToFrame(this.doc, seconds * this.doc.get(DOCUMENT.frameRate))),
    );
    channel.handle(bfm.BFM_TIME_GO, ({ place }) => this.travel(() => goToPlace(this.doc, place)));
    channel.handle(bfm.BFM_TIME_PLAY, ({ isOn }) => {
      if (isOn) this.travel(() => playback.start(this.doc));
      else playback.isPlaying = false;
      this.invalidate();
    });
    channel.handle(bfm.BFM_TIME_ADVANCE, ({ isHeld }) => {
      if (!playback.isPlaying) return;
      // The time waits for an edit, which so lands on the frame where it began.
      if (isHeld || this.doc.history.isInGesture) playback.hold();
      else playback.advance(this.doc);
      this.invalidate();
    });
    channel.handle(bfm.BFM_TIME_LOOP, ({ isOn }) => {
      playback.isLooping = isOn;
      this.invalidate();
    });
    channel.handle(bfm.BFM_TIME_AUTO_KEY, ({ isOn }) => this.doc.evaluation.setAutoKeying(isOn));
    channel.handle(BFM_ACTION, ({ id, value }) => this.act(id, value));
    channel.handle(bfm.BFM_TIME_SWITCH_CLIP, ({ clip, isOn }) =>
      scene.edit('Switch Clip', () => this.findClip(clip)?.set(CLIP.plays, isOn)),
    );
    channel.handle(bfm.BFM_TIME_SOLO_CLIP, ({ clip }) => this.solo(this.findClip(clip)));
    this.invalidate();
  }

  protected flush(): void {
    const { doc, channel } = this;
    const frameRate = doc.get(DOCUMENT.frameRate);
    // At another rate the time would lie between frames, and so would new keys.
    if (frameRate !== this.frameRate && !doc.history.isInGesture) {
      this.frameRate = frameRate;
      goToFrame(doc, currentFrame(doc));
    }
    const { isPlaying, isLooping } = this.playback;
    const { isAutoKeying, chain } = doc.evaluation;
    const time = doc.getTime().get();
    const state = { time, frameRate, ...rangeOf(doc), isPlaying, isLooping, isAutoKeying };
    if (this.isNews(bfm.BFM_TIME_STATE, state)) channel.post(bfm.BFM_TIME_STATE, { state });
    if (this.listedFor === chain) return;
    this.listedFor = chain;
    const keyFrames = [...new Set(selectedKeyTimes(doc).map((each) => toFrame(each, frameRate)))];
    if (this.isNews(bfm.BFM_TIME_KEYS, keyFrames)) channel.post(bfm.BFM_TIME_KEYS, { keyFrames });
    const clips = getClips(doc).map((clip) => ({
      marker: clip.marker,
      name: clip.getName(),
      plays: clip.get(CLIP.plays),
    }));
    if (this.isNews(bfm.BFM_TIME_CLIPS, clips)) channel.post(bfm.BFM_TIME_CLIPS, { clips });
  }

  private isNews(id: number, content: object): boolean {
    const [before, text] = [this.sent.get(id), JSON.stringify(content)];
    this.sent.set(id, text);
    return text !== before;
  }

  /** A drag is ended first, or its next tick would move its keys to the new frame. */
  private travel(move: () => void): void {
    this.doc.history.endGesture();
    move();
    this.playback.hold();
  }

  private act(id: string, action: ActionValue): void {
    if (!bfm.isTimeField(id)) throw new PlinthError('not-found', `The time bar has no "${id}"`);
    const read = (): number => readField(id, action, this.getTyping());
    if (id === 'frame') this.travel(() => goToFrame(this.doc, read()));
    else this.interaction.apply(bfm.TIME_FIELD_LABELS[id], () => writeField(this.doc, id, read()));
  }

  private findClip(marker: number): BaseList2D | undefined {
    return getClips(this.doc).find((clip) => clip.marker === marker);
  }

  private solo(clip: BaseList2D | undefined): void {
    if (!clip) return;
    this.context.scene.edit('Play Clip Alone', (doc) => {
      for (const each of getClips(doc)) each.set(CLIP.plays, each === clip);
      fitRange(doc, [clip]);
    });
    this.travel(() => goToPlace(this.doc, 'start'));
  }
}
