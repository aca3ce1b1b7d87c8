import '../../builtins';
import { BaseTime } from '../../../shared/data/BaseTime';
import { GeData } from '../../../shared/data/GeData';
import { runAtOnce } from '../../files/pacing/slicedWork';
import { writeScene } from '../../files/plinth/writeScene';
import { readScene } from '../../files/plinth/readScene';
import { BaseDocument } from '../../scene/nodes/BaseDocument';
import { BaseObject } from '../../scene/nodes/BaseObject';

export const textOf = (doc) => [...writeScene(doc, '/')].join('');
export const reopened = (doc) => runAtOnce(readScene(Buffer.from(textOf(doc)), '/')).doc;
export const read = (node, key) => node.getParameter(key).value;
export const write = (node, key, value) =>
  node.getDocument().transact('Set', () => node.setParameter(key, GeData.float(value)));
export const goTo = (doc, frame) => doc.setTime(BaseTime.fromFrame(frame, 30));

/** Cubes of these names, at frame 0. */
export function animatedScene(...names) {
  const doc = new BaseDocument();
  const cubes = names.map((name) => {
    const cube = BaseObject.alloc('cube');
    cube.setName(name);
    doc.objects.insertLast(cube);
    return cube;
  });
  goTo(doc, 0);
  return { doc, cubes, edit: (work) => doc.transact('Edit', work) };
}
