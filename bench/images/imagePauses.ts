import path from 'node:path';
import { BFM_DRAGRECEIVE } from '../../app/shared/protocol/appMessages';
import { PauseMeter } from '../pauses/PauseMeter';
import type { Bench } from '../support/Bench';
import { BenchEditor } from '../support/BenchEditor';
import { callPlugin, WITH_PLUGIN } from './callPlugin';
import { Viewer } from './Viewer';

const SDK_WORK = {
  loadPng: 'loadImage of the PNG',
  show: 'showBitmap',
  scaleImage: 'scaleImage to 2048x1024',
  scaleBicubic: 'scaleBicubic to 2048x1024, a synchronous call',
  toLinear: 'convertColorProfile to linear',
  saveGrey: 'saveImage as a grey JPEG',
};

export async function imagePauses(
  { report, scratch }: Bench,
  jpeg: string,
  png: string,
): Promise<void> {
  await using editor = await BenchEditor.start(scratch, WITH_PLUGIN);
  const { window } = editor;
  const meter = new PauseMeter(window, report);
  const viewer = new Viewer(window);
  await meter.measure('View the PNG', () => viewer.open(png));
  await meter.measure('View the JPEG', () => viewer.open(jpeg));
  window.chosenFile = path.join(scratch, 'saved.jpg');
  await meter.measure('Save Image As JPEG', () => viewer.save());
  await meter.measure('Drop the JPEG into the scene', () =>
    window.channel('app').call(BFM_DRAGRECEIVE, {
      target: { kind: 'window' },
      payload: { kind: 'files', files: [{ path: jpeg }] },
    }),
  );
  for (const [name, label] of Object.entries(SDK_WORK)) {
    const call = (): Promise<number> => callPlugin(editor, scratch, name);
    await meter.measure(label, name === 'show' ? () => viewer.show(call) : call);
  }
}
