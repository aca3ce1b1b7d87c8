import { clamp } from '../../../shared/clamp';
import { Vector } from '../../../shared/data/Vector';
import { withTake } from '../../animation/takes/withTake';
import { EXTRUDE } from '../../builtins/extrude';
import type { Command } from '../../gui/Command';
import { boundsOf } from '../../scene/derived/measureObject';
import { freeName } from '../../scene/edits/freeName';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { Oextrude } from '../../scene/types/nodeIds';
import { addMaterial, addObject, addSpline } from '../examples/sceneParts';
import { COVE } from '../examples/studio';
import type { OpenScene } from '../OpenScene';

/** In metres: the longest side of what suits `COVE`, and a width that fills a view from half left or right. */
const SUBJECT = 0.25;
const WIDTH = 4;

export function backdropCommand(scene: OpenScene): Command {
  return {
    id: 'create.fittedBackdrop',
    label: 'Backdrop',
    menu: 'Create',
    section: 2,
    icon: 'plane',
    run: () =>
      scene.edit('Create Backdrop', (doc) =>
        doc.setSelection([withTake(doc, null, () => addBackdrop(doc))]),
      ),
  };
}

/** A floor under all that is in the scene, which curves up into a wall behind it. */
function addBackdrop(doc: BaseDocument): BaseObject {
  const objects = doc.objects.getItems();
  const { low, size } = boundsOf(objects);
  const longest = Math.max(...size.toArray());
  const isFitted = longest > 0 && Number.isFinite(longest);
  const scale = Number(((isFitted ? longest : 1) / SUBJECT).toPrecision(2));
  const foot = isFitted ? low.add(new Vector(size.x / 2, 0, size.z / 2)) : Vector.ZERO;
  const decimals = clamp(3 - Math.floor(Math.log10(scale)), 0, 20);
  const position = foot.map((length) => Number(length.toFixed(decimals)) || 0);
  const paper = addMaterial(doc, freeName('Paper', doc.getMaterials()), '#D8D4CE', {
    roughness: 0.9,
    doubleSided: true,
  });
  const name = freeName('Backdrop', objects);
  const rotation = new Vector(0, Math.PI / 2, 0);
  const backdrop = addObject(doc.objects, Oextrude, name, { position, rotation }, paper);
  backdrop.set(EXTRUDE.depth, WIDTH * scale);
  const outline = COVE.map((length) => length * scale);
  addSpline(backdrop, `${name} Profile`, outline).setTransform({
    position: new Vector(0, 0, (-WIDTH * scale) / 2),
  });
  doc.sendInfo('materialInsert', { node: paper });
  doc.sendInfo('objectInsert', { node: backdrop });
  return backdrop;
}
