import { type DamageHandler, LEFT_OUT } from './damage';

const MARKER = /^(<{7,}|={7,}|>{7,}|\|{7,})\s*(.*)$/;
const LONGEST_LABEL = 60;

interface Conflict {
  readonly start: number;
  readonly ours: string;
  /** The line that ends the first side. In git's diff3 style the common ancestor comes next. */
  divider: number | null;
}

/** Follows git's conflict markers through a file, and takes the first side of each conflict. */
export class MergeConflicts {
  private open: Conflict | null = null;

  constructor(private readonly onDamage: DamageHandler) {}

  get isOnOtherSide(): boolean {
    return (this.open?.divider ?? null) !== null;
  }

  /** False if the line is no marker. */
  takeMarker(text: string, line: number): boolean {
    const [, marker, label = ''] = (text.startsWith('{') ? null : MARKER.exec(text)) ?? [];
    if (marker === undefined) return false;
    const side = label === '' ? '' : ` (${label.slice(0, LONGEST_LABEL)})`;
    if (marker.startsWith('<')) {
      this.close(line - 1);
      this.open = { start: line, ours: side, divider: null };
    } else if (!this.open) this.onDamage(faultAt(line), LEFT_OUT);
    else if (marker.startsWith('>')) this.close(line, side);
    else this.open.divider ??= line;
    return true;
  }

  /** Ends the conflict that is open, if any. */
  close(line: number, theirs = ''): void {
    if (!this.open) return;
    const { start, ours, divider } = this.open;
    this.open = null;
    this.onDamage(
      faultAt(start),
      divider === null
        ? LEFT_OUT
        : `The first side${ours} is kept, and the other${theirs} on lines ${divider} to ${line} is left out`,
    );
  }
}

function faultAt(line: number): string {
  return `line ${line} is a merge conflict marker`;
}
