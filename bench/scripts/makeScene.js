// plinth run makeScene.js COUNT FILE: the scene of ../blender/scene.py.
import * as plinth from 'plinth';

const [count, file] = process.argv.slice(2);
const doc = new plinth.BaseDocument();
const cube = plinth.BaseObject.alloc('cube').getGeometry();
const mesh = plinth.GeData.of(plinth.geometryType, cube);
let group;
for (let index = 0; index < Number(count); index++) {
  const leads = index % 100 === 0;
  const item = plinth.BaseObject.alloc(leads ? 'null' : 'mesh');
  item.setName(`Item${String(index).padStart(7, '0')}`);
  // Blender's Y is our -Z.
  item.setTransform({ position: new plinth.Vector(index % 100, 0, 0 - Math.floor(index / 100)) });
  if (leads) {
    group = item;
    doc.objects.insertLast(item);
  } else {
    item.setParameter('geometry', mesh);
    item.insertUnderLast(group);
  }
}
await plinth.saveDocument(doc, file);
