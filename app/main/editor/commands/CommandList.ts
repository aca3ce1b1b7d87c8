import { Emitter, type Observable, type Unsubscribe } from '../../../shared/Emitter';
import type { Command } from '../../gui/Command';

/** The editor's commands, made anew when what they come from has changed. */
export class CommandList {
  readonly changed = new Emitter();
  private readonly subscriptions: readonly Unsubscribe[];
  private made: readonly Command[] | null = null;

  constructor(
    private readonly make: () => readonly Command[],
    sources: readonly Observable<void>[],
  ) {
    this.subscriptions = sources.map((source) =>
      source.subscribe(() => {
        this.made = null;
        this.changed.emit();
      }),
    );
  }

  /** The same array until the next change. */
  get all(): readonly Command[] {
    return (this.made ??= this.make());
  }

  stop(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
  }
}
