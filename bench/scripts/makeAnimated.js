// plinth run makeAnimated.js keys|drivers COUNT FILE: cubes with keyed positions and rotations, or in a chain of drivers.
import * as plinth from 'plinth';

const [kind, count, file] = process.argv.slice(2);
const doc = new plinth.BaseDocument();
const cubes = Array.from({ length: Number(count) }, (_, index) => {
  const cube = plinth.BaseObject.alloc('cube');
  cube.setName(`Cube${index}`);
  doc.objects.insertLast(cube);
  return cube;
});
if (kind === 'keys') {
  for (const frame of [0, 45, 90]) {
    doc.setTime(plinth.BaseTime.fromFrame(frame, 30));
    for (const [index, cube] of cubes.entries()) {
      const position = new plinth.Vector(index, frame, frame % 2);
      cube.setTransform({ position, rotation: new plinth.Vector(frame / 100) });
      for (const key of ['position', 'rotation']) plinth.setKey(cube, key);
    }
  }
} else {
  for (const [index, cube] of cubes.slice(1).entries())
    plinth.setDriver(cube, 'position.x', `=position.y + Cube${index}.position.x`);
}
await plinth.saveDocument(doc, file);
