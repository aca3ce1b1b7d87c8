/** AbortSignal, named so that a script type-checks also without Node's or the DOM's types. */
type Signal = typeof globalThis extends { AbortSignal: { prototype: infer Type } } ? Type : never;

export interface RenderOptions {
  /** Cancels the render, which then rejects with the signal's reason. */
  readonly signal?: Signal;
  /** Told the share that is done, from 0 to 1. */
  readonly progress?: (shareDone: number) => void;
  /** Told what could not be drawn, such as a missing image. The editor's window shows that itself. */
  readonly warn?: (text: string) => void;
}
