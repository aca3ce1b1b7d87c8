import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { scratchFolder } from '../../../testing/scratchFolder';

export const KITE = {
  'description/Okite.res': `// A kite
CONTAINER Okite {
  NAME Okite; INCLUDE Obase;
  GROUP ID_OBJECTPROPERTIES {
    REAL KITE_SAG { MAX 50; UNIT PERCENT; } // after the limit
    LONG KITE_TAIL { CYCLE { KITE_TAIL_BOWS~42; -1; KITE_TAIL_RIBBON; }; }
  }
}
`,
  'description/Okite.h': `#ifndef OKITE_H
#define OKITE_H
enum { KITE_SAG = 1000, KITE_TAIL, // choices
  KITE_TAIL_BOWS = 1, KITE_TAIL_RIBBON, };
#endif
`,
  'strings_us/description/Okite.str': `STRINGTABLE Okite { // labels
  Okite "Kite"; KITE_SAG "Line Säg" "Sag";
  KITE_TAIL "Tail"; KITE_TAIL_BOWS "Bows"; KITE_TAIL_RIBBON "Ribbon";
}
`,
};

/** Writes the files into a new `res` folder, and returns it. */
export function writeResources(files: Readonly<Record<string, string | Uint8Array>>): string {
  const folder = path.join(scratchFolder(), 'res');
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
  return folder;
}
