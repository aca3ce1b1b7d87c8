import { measureScene, type SceneFigures } from './scenes/measureScene';
import type { Group } from './support/Bench';

const ROWS: readonly [string, keyof SceneFigures, string][] = [
  ['Open 1,000,000 objects in an editor that has just started', 'firstOpen', 'ms'],
  ['One edit', 'edit', 'ms'],
  ['Save after one edit', 'save', 'ms'],
  ['Peak memory of main', 'peakMegabytes', 'MB'],
  ['Open it again, while the first is still open', 'open', 'ms'],
];

export const growth: Group = async ({ report, scratch }) => {
  const large = await measureScene(100_000, 3, scratch);
  const huge = await measureScene(1_000_000, 3, scratch);
  for (const [work, key, unit] of ROWS)
    report.add({
      work,
      value: huge[key],
      unit,
      peer: { name: '100,000', value: large[key] },
      limit: 12,
    });
};
