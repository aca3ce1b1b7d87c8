/** What decides a value beside the stored one. A vector may have several of these, one in each component. */
export interface ValueOrigin {
  /** A track, a key at this time, or an edit that has not been keyed. */
  readonly keys?: 'track' | 'key' | 'changed';
  /** The take whose override, track or driver it is: the current one, or one that it inherits from. */
  readonly take?: { readonly name: string; readonly isCurrent: boolean };
  /** The text is null for a vector, whose components each have their own. */
  readonly driver?: { readonly text: string | null; readonly problem: string | null };
}
