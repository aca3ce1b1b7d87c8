import { inRec709 } from '../../color/chromaticities';
import type { ExrPass } from '../codecJobs';
import { hasAlpha, type Raster } from '../../pixels/Raster';
import { toLinear } from '../convertRaster';
import { encodeExrParts } from './encodeExr';
import { MAIN_PASS_NAME } from './openExr';

/** As the reader names channels that have no prefix. */
const bareNameOf = (raster: Raster): string =>
  raster.channels >= 3 ? (hasAlpha(raster) ? 'RGBA' : 'RGB') : hasAlpha(raster) ? 'AY' : 'Y';

/** The picture is the file's main image. It is added to the passes unless it is one of them. */
export function encodeExrPasses(picture: Raster, layers: readonly ExrPass[]): Uint8Array {
  const merged = { ...picture, name: bareNameOf(picture), x: 0, y: 0 };
  const [main = merged, ...passes] = inSharedColors([merged, ...layers]);
  const fills = ({ x, y, width, height }: ExrPass): boolean =>
    x === 0 && y === 0 && width === main.width && height === main.height;
  const isMain = (pass: ExrPass | undefined): pass is ExrPass =>
    pass?.channels === main.channels && fills(pass) && !Buffer.compare(pass.bytes, main.bytes);
  const twin = passes.find(isMain);
  const withFreeName = (): ExrPass => {
    let { name } = main;
    while (passes.some((pass) => pass.name === name)) name += '_';
    return { ...main, name };
  };

  // The channels of a part share one rectangle, so passes of other sizes need parts of their own.
  if (!passes.every(fills)) {
    const parts = [twin ?? withFreeName(), ...passes.filter((pass) => pass !== twin)];
    return encodeExrParts(parts.map((pass) => ({ ...pass, passes: [{ ...pass, name: '' }] })));
  }
  const bare = passes.find((pass) => pass.name === main.name && isMain(pass));
  const named = passes.find(({ name }) => MAIN_PASS_NAME.test(name));
  const all = bare || isMain(named) ? passes : [main, ...passes];
  const prefixed = all.map((pass) => (pass === (bare ?? main) ? { ...pass, name: '' } : pass));
  return encodeExrParts([{ ...main, passes: prefixed }]);
}

/** Linear floats. All the colour in a file has the same primaries. */
function inSharedColors(passes: readonly ExrPass[]): ExrPass[] {
  const colored = passes.filter(({ channels }) => channels >= 3);
  const isMixed = new Set(colored.map(({ chromaticities }) => chromaticities?.join())).size > 1;
  return passes.map(({ name, x, y, ...raster }) => ({
    ...toLinear(isMixed ? inRec709(raster) : raster),
    name,
    x,
    y,
  }));
}
