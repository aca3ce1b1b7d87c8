import { Emitter } from '../../shared/Emitter';
import { type ConsoleEntry, MOST_CONSOLE_ENTRIES } from '../../shared/protocol/consoleMessages';
import type { UserPrompts } from '../gui/UserPrompts';
import { sourceFrames } from '../plugins/loading/sourceFrames';
import type { LogEntry } from '../plugins/pluginLog';

const MOST_CHARACTERS = 10_000;
const MOST_FRAMES = 12;
/** Errors from one source that follow each other this closely are one trouble, and get one notice. */
const SAME_TROUBLE_MS = 2000;

/** What the Console shows. It outlives the window, and starts before there is one. */
export class ConsoleLog {
  readonly changed = new Emitter();
  /** An entry is replaced, never changed, so a manager can tell what it has sent. */
  entries: ConsoleEntry[] = [];
  private nextId = 1;
  private readonly lastErrorAt = new Map<string, number>();

  constructor(private readonly prompts: Pick<UserPrompts, 'notify'>) {}

  add({ severity, source, text: whole, error }: LogEntry): void {
    const text = whole.length > MOST_CHARACTERS ? `${whole.slice(0, MOST_CHARACTERS)}…` : whole;
    const frames = sourceFrames(error)
      .slice(0, MOST_FRAMES)
      .map(({ functionName, place }) => (functionName ? `${functionName} (${place})` : place));
    const last = this.entries.at(-1);
    if (
      last?.text === text &&
      last.source === source &&
      last.severity === severity &&
      last.frames.join() === frames.join()
    )
      this.entries[this.entries.length - 1] = { ...last, count: last.count + 1 };
    else this.entries.push({ id: this.nextId++, severity, source, text, frames, count: 1 });
    if (this.entries.length > MOST_CONSOLE_ENTRIES) this.entries.shift();
    if (severity === 'error') this.raiseNotice(source, text);
    this.changed.emit();
  }

  clear(): void {
    this.entries = [];
    this.changed.emit();
  }

  private raiseNotice(source: string, text: string): void {
    const now = performance.now();
    const isNew = now - (this.lastErrorAt.get(source) ?? -Infinity) > SAME_TROUBLE_MS;
    this.lastErrorAt.set(source, now);
    if (!isNew) return;
    this.prompts.notify({
      severity: 'error',
      text: `Error in ${source}. See Window > Console.`,
      details: text.split('\n', 1),
    });
  }
}
