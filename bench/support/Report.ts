export interface Figure {
  readonly work: string;
  readonly value: number;
  /** Such as `ms`, `MB` or `draw calls`. Less is always better. */
  readonly unit: string;
  /** What it is compared with. With no value, because Blender was left out, there is no verdict. */
  readonly peer?: { readonly name: string; readonly value: number | undefined };
  /** The most that is allowed: in the unit or, with a peer, as a multiple of the peer's value. */
  readonly limit?: number;
}

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** Prints figures as they come, as the rows of a Markdown table. */
export class Report {
  constructor(title: string) {
    console.log(`\n## ${title}\n`);
    printRow('Work', 'Plinth', 'Compared with', 'Ratio', 'Target', 'Met');
    printRow(...Array<string>(6).fill('---'));
  }

  add({ work, value, unit, peer, limit }: Figure): void {
    const amount = (number: number): string => `${digits.format(number)} ${unit}`;
    const base = peer ? peer.value : 1;
    const isCompared = peer && base !== undefined;
    printRow(
      work,
      amount(value),
      isCompared ? `${peer.name}, ${amount(base)}` : '',
      isCompared ? ratio(value / base) : '',
      limit === undefined ? '' : peer ? ratio(limit) : amount(limit),
      limit === undefined || base === undefined ? '' : value <= limit * base ? 'yes' : '**no**',
    );
  }
}

function ratio(multiple: number): string {
  return multiple < 0.5 ? `1/${digits.format(1 / multiple)}` : `${digits.format(multiple)}×`;
}

function printRow(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}
