import type { BaseBitmap } from '../../../bitmap/BaseBitmap';
import { meanColor } from '../../../bitmap/pixels/meanColor';
import { copyWarningOf } from '../../../scene/derived/pieces';
import { sceneStatistics } from '../../../scene/derived/sceneStatistics';
import { openFile } from '../openFile';
import type { Output } from '../Output';

export interface InfoOptions {
  readonly json?: boolean;
}

type Figure = string | number | boolean | readonly (string | number)[];
type Figures = Readonly<Record<string, Figure>>;

export async function info(file: string, { json }: InfoOptions, output: Output): Promise<void> {
  const opened = await openFile(file);
  const print = (figures: Figures, onlyInJson: Figures = {}): void => {
    if (json) output.json({ ...figures, ...onlyInJson });
    else output.lines(Object.entries(figures).map(describe));
  };
  if (opened.kind === 'image') {
    print({ kind: 'image', ...imageFigures(opened.bitmap, opened.layerCount) });
    return;
  }
  output.warn(opened.warnings);
  const refusals = opened.doc.getObjects().flatMap((object) => copyWarningOf(object) ?? []);
  const warnings = [...opened.warnings, ...refusals];
  print({ kind: 'scene', ...(await sceneStatistics(opened.doc)) }, { warnings });
}

function imageFigures(bitmap: BaseBitmap, layers: number): Figures {
  const { width, height, bitsPerChannel } = bitmap.getRaster();
  const half = (side: number): number => Math.max(Math.floor(side / 2), 1);
  return {
    width,
    height,
    bitsPerChannel,
    hasAlpha: bitmap.hasAlpha(),
    layers,
    mean: meanColor(bitmap, width, height),
    meanTopLeft: meanColor(bitmap, half(width), half(height)),
  };
}

function describe([key, figure]: [string, Figure]): string {
  const label = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return `${label.padEnd(18)}${format(figure)}`;
}

function format(figure: Figure): string {
  if (typeof figure === 'object') return figure.map(format).join(', ') || 'none';
  if (typeof figure === 'boolean') return figure ? 'yes' : 'no';
  return typeof figure === 'number' ? String(Number(figure.toFixed(5))) : figure;
}
