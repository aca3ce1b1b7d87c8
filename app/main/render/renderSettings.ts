import { BaseContainer } from '../../shared/data/BaseContainer';
import { Filename } from '../../shared/data/Filename';
import type { ValuesOf } from '../../shared/description/Parameter';
import { PlinthError } from '../../shared/PlinthError';
import { IMAGE_FORMATS } from '../bitmap/imageFormats';
import { WRITABLE_EXTENSIONS } from '../bitmap/write/saveImage';
import { BaseDocument } from '../scene/nodes/BaseDocument';
import { RENDER, RenderFormat } from '../scene/parameters/documentParameters';

export type RenderValues = ValuesOf<typeof RENDER>;
/** A container under the ids of `RENDER`, or values under its names. What is left out is the scene's own. */
export type RenderSettings = BaseContainer | Partial<RenderValues>;

const FLOAT_EXTENSIONS = [...IMAGE_FORMATS.exr.extensions, ...IMAGE_FORMATS.hdr.extensions];
const EXTENSIONS: Readonly<Record<number, string>> = {
  [RenderFormat.PNG]: 'png',
  [RenderFormat.JPEG]: 'jpg',
  [RenderFormat.TIFF]: 'tif',
  [RenderFormat.WEBP]: 'webp',
  [RenderFormat.EXR]: 'exr',
};

/** The file ending of the scene's render format. */
export function extensionOf(doc: BaseDocument): string {
  return EXTENSIONS[doc.get(RENDER.format)] ?? 'png';
}

/** A copy of the scene's render settings, each under the id of its entry in `RENDER`. */
export function getRenderSettings(doc: BaseDocument): BaseContainer {
  const container = new BaseContainer();
  for (const { id } of Object.values(RENDER)) container.setData(id.at(0).id, doc.getParameter(id));
  return container;
}

/** Values beyond their limits are clamped, as in the scene. */
export function readSettings(doc: BaseDocument, settings: RenderSettings = {}): RenderValues {
  const given = settings instanceof BaseContainer ? valuesIn(settings) : settings;
  const stray = Object.keys(given).find((name) => !Object.hasOwn(RENDER, name));
  if (stray !== undefined) {
    const names = Object.keys(RENDER).join(', ');
    throw new PlinthError('invalid-argument', `There is no render setting "${stray}" (${names})`);
  }
  const { camera: ownCamera, ...own } = doc.getAll(RENDER);
  const { camera = ownCamera, ...changed } = given;
  const checker = new BaseDocument();
  checker.setAll(RENDER, own);
  checker.setAll(RENDER, changed);
  return { ...checker.getAll(RENDER), camera };
}

/** The settings for a picture that goes into this file. Throws if the file could not hold it. */
export function settingsForFile(values: RenderValues, filePath: string): RenderValues {
  const suffix = new Filename(filePath).getSuffix();
  if (!WRITABLE_EXTENSIONS.includes(suffix)) {
    const endings = WRITABLE_EXTENSIONS.join(', .');
    throw new PlinthError('wrong-format', `A picture’s name must end in one of .${endings}`);
  }
  if (values.isTransparent && IMAGE_FORMATS.jpeg.extensions.includes(suffix)) {
    throw new PlinthError(
      'wrong-format',
      'JPEG has no alpha. Choose another format, or turn Transparent off in the scene’s render settings.',
    );
  }
  const format = FLOAT_EXTENSIONS.includes(suffix) ? RenderFormat.EXR : RenderFormat.PNG;
  return { ...values, format };
}

function valuesIn(container: BaseContainer): Partial<RenderValues> {
  const stored = new Map(container);
  return Object.fromEntries(
    Object.entries(RENDER).flatMap(([name, parameter]) => {
      const data = stored.get(parameter.id.at(0).id);
      return data ? [[name, parameter.unwrap(data)]] : [];
    }),
  );
}
