import { expect, it } from 'vitest';
import * as sdk from '../../sdk';
import '../../builtins';

let runs = 0;
const AIM = sdk.param.link(1000, 'aim', 'Aim');
const dotAt = (place: sdk.Vector) =>
  sdk.Geometry.fromPrimitives([{ mode: 'points', positions: Float32Array.from(place.toArray()) }]);

class DotTag extends sdk.TagData {
  override deform(tag, geometry) {
    runs++;
    const aim = tag.get(AIM).getLink(tag.getDocument());
    return aim ? dotAt(aim.getMg().transformPoint(sdk.Vector.ZERO)) : geometry;
  }
}
class Relay extends sdk.ObjectData {
  override getGeometry(object) {
    return object.getDown()?.getDeformedGeometry() ?? null;
  }
}
sdk.registerTagPlugin({ id: 1000901, key: 'dot', name: 'Dot', description: [AIM], data: DotTag });
sdk.registerObjectPlugin({
  id: 1000902,
  key: 'relay',
  name: 'Relay',
  description: [],
  data: Relay,
});

it('works a mesh out again exactly when something that it read has changed', () => {
  const doc = new sdk.BaseDocument();
  const [relay, cube, arm, hand, bystander] = ['relay', 'cube', 'null', 'null', 'null'].map((key) =>
    sdk.BaseObject.alloc(key),
  );
  for (const object of [relay, arm, bystander]) doc.insertObject(object);
  hand.insertUnder(arm);
  expect(relay.getGeometry()).toBeNull();
  cube.insertUnder(relay);
  const tag = sdk.BaseTag.alloc('dot');
  cube.insertTag(tag);
  expect(relay.getGeometry().triangleCount).toBe(12);

  const dot = () => [...relay.getGeometry().primitives[0].positions];
  tag.set(AIM, sdk.BaseLink.to(hand));
  expect(dot()).toEqual([0, 0, 0]);
  arm.setTransform({ position: new sdk.Vector(1, 2, 3) });
  expect(dot()).toEqual([1, 2, 3]);

  runs = 0;
  for (const object of [bystander, relay]) object.setTransform({ position: sdk.Vector.ONE });
  expect([dot(), runs]).toEqual([[1, 2, 3], 0]);

  doc.transact('Delete', () => arm.remove());
  expect(relay.getGeometry().triangleCount).toBe(12);
  doc.doUndo();
  expect(dot()).toEqual([1, 2, 3]);
});
