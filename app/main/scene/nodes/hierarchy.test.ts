import fc from 'fast-check';
import { expect, it } from 'vitest';
import * as sdk from '../../sdk';
import { addObject, outline, parseScene, sceneText } from '../testing/scenes';
import { asPlugin, spyObject } from '../testing/spyTypes';

const { BaseDocument, BaseObject, BaseTag, DIRTYFLAGS, NBIT } = sdk;

function named(name: string, type = 'null') {
  const node = sdk.allocListNode(type);
  node.setName(name);
  return node;
}

const names = (nodes) => nodes.map((node) => node.getName()).join(' ');

it('follows a simple model of a tree, and refuses cycles and double inserts', () => {
  const operation = fc.tuple(
    fc.constantFrom('insertUnder', 'insertUnderLast', 'insertBefore', 'insertAfter', 'remove'),
    fc.nat(7),
    fc.nat(7),
  );
  fc.assert(
    fc.property(fc.array(operation, { maxLength: 60 }), (operations) => {
      const doc = new BaseDocument();
      const nodes = Array.from({ length: 8 }, (_, index) => named(String(index)));
      const children: number[][] = nodes.map(() => []);
      const top = [0];
      doc.insertObject(nodes[0] as never);
      const listOf = (index: number) => [top, ...children].find((list) => list.includes(index));
      const parentOf = (index: number) => children.findIndex((list) => list.includes(index));
      const holds = (a: number, b: number) => b >= 0 && (a === b || holds(a, parentOf(b)));
      for (const [verb, a, b] of operations) {
        const act = () => nodes[a][verb](nodes[b]);
        const isUnder = verb.includes('Under');
        const list = isUnder ? children[b] : listOf(b);
        if (verb === 'remove') {
          act();
          listOf(a)?.splice(listOf(a)!.indexOf(a), 1);
        } else if (!list || listOf(a) || holds(a, b)) {
          expect(act).toThrow(sdk.PlinthError);
        } else {
          act();
          list.splice(
            isUnder
              ? verb === 'insertUnder'
                ? 0
                : list.length
              : list.indexOf(b) + Number(verb === 'insertAfter'),
            0,
            a,
          );
        }
      }
      nodes.forEach((node, index) => {
        const siblings = listOf(index) ?? [index];
        expect(names(node.getChildren())).toBe(children[index].join(' '));
        expect(node.getUp()).toBe(nodes[parentOf(index)] ?? null);
        expect(node.getPred()).toBe(nodes[siblings[siblings.indexOf(index) - 1]] ?? null);
        expect(node.getDownLast()).toBe(nodes[children[index].at(-1)!] ?? null);
        expect(node.getDocument() === doc).toBe(top.some((root) => holds(root, index)));
        expect(doc.findNode(node.marker) !== null).toBe(node.getDocument() === doc);
      });
    }),
    { seed: 4, numRuns: 200 },
  );
});

it('swaps an object with its parent', () => {
  const doc = new BaseDocument();
  const parent = addObject(addObject(doc, 'top'), 'parent');
  const child = addObject(parent, 'child');
  const above = parent.getUp();
  child.remove();
  parent.remove();
  doc.insertObject(child, above);
  parent.insertUnder(child);
  expect(outline(doc)).toBe('top(child(parent))');
});

it('inserts first, last and at a position, and none of several if one is refused', () => {
  const root = named('root');
  const [a, b, c, d, e] = [...'abcde'].map((name) => named(name));
  d.insertAsLastChildOf(root);
  root.insertChildAsFirst(a);
  root.insertChildAt(1, [b, c]);
  expect(() => root.insertChildAsLast([e, a])).toThrow('already in a list');
  expect(() => root.insertChildAt(9, e)).toThrow('no position 9');
  expect([
    names(root.getChildren()),
    root.getChildAt(2),
    c.getFirst(),
    c.getLast(),
    c.getParent(),
  ]).toEqual(['a b c d', c, a, d, root]);
});

it('replaces a node, whose place and children the newcomer takes', () => {
  const doc = new BaseDocument();
  const old = addObject(doc, 'old');
  addObject(old, 'child');
  addObject(doc, 'after');
  doc.transact('Replace', () => old.replace(named('new')));
  expect(outline(doc)).toBe('new(child) after');
  doc.doUndo();
  expect(outline(doc)).toBe('old(child) after');
});

it('keeps named branches apart, and saves, copies and walks them', () => {
  asPlugin(() => sdk.registerNodePlugin({ id: 1_000_002, key: 'note', name: 'Note' }));
  const doc = new BaseDocument();
  const root = addObject(doc, 'root');
  addObject(root, 'child');
  root.insertChildAsFirst(named('b1', 'note'), 'b');
  root.insertChildAsFirst(named('a1', 'note'), 'a');
  named('deep', 'note').insertUnder(root.getFirstChild('a')!);
  expect(() => root.insertChildAsFirst(named('x'), 'a')).toThrow('cannot go under the a list');
  const walk = (node) =>
    [...sdk.traverseChildren(node)].map(
      ({ node: each, parent, branch, depth }) =>
        `${depth} ${parent!.getName()}/${branch ?? ''}/${each.getName()}`,
    );
  const expected = ['1 root/a/a1', '2 a1//deep', '1 root/b/b1', '1 root//child'];
  expect(walk(root)).toEqual(expected);
  expect(walk(root.getClone())).toEqual(expected);
  expect(walk(parseScene(sceneText(doc)).doc.getFirstObject())).toEqual(expected);
  expect(root.getBranchInfo().map(({ key }) => key)).toEqual(['a', 'b', 'tags']);
  expect(
    doc.getBranchInfo({ onlyWithChildren: true }).map(({ name, head }) => [name, head.getFirst()]),
  ).toEqual([['Objects', root]]);
  expect(sdk.traverseMeAndChildren(root).next().value).toMatchObject({ depth: 0 });
  root.removeAllChildren();
  expect(walk(root)).toEqual([]);
});

it('tells observers and the plugin of inserts and removals, by undo too', () => {
  const events: string[] = [];
  spyObject({
    parentChanged: (node, removed) =>
      void events.push(removed ? 'left' : `under ${node.getUp()!.getName()}`),
  });
  const doc = new BaseDocument();
  const root = addObject(doc, 'root');
  root.onHierarchyInsert.subscribe(({ object, branch }) =>
    events.push(`+${object.getName()} ${branch}`),
  );
  root.onHierarchyRemove.subscribe(({ object }) => events.push(`-${object.getName()}`));
  doc.transact('Add', () => addObject(root, 'a', 'spy'));
  doc.doUndo();
  root.insertTag(BaseTag.alloc('material-tag'));
  expect(events).toEqual(['under root', '+a null', 'left', '-a', '+Material Tag tags']);
});

it('pins a locked node, and empties a free-standing list', () => {
  const list = sdk.GeListHead.alloc();
  const node = named('a');
  list.insertLast(node);
  node.setLocking(true);
  expect(() => node.remove()).toThrow('locked');
  node.setLocking(false);
  expect(node.getListHead()).toBe(list);
  list.flushAll();
  expect(list.getFirst()).toBeNull();
  expect(() => node.getName()).toThrow('This Null was freed');
});

it('saves and undoes bits, but not folding', () => {
  const doc = new BaseDocument();
  const object = addObject(doc, 'a');
  const before = sceneText(doc);
  doc.transact('Fold', () => object.changeNBit(NBIT.OM1_FOLD, 'set'));
  expect([sceneText(doc), doc.history.undoLabel]).toEqual([before, null]);
  doc.transact('Hide', () => object.changeNBit(NBIT.EHIDE, 'toggle'));
  expect(parseScene(sceneText(doc)).doc.getFirstObject()!.getNBit(NBIT.EHIDE)).toBe(true);
  expect(object.getClone({ bits: false }).getNBit(NBIT.EHIDE)).toBe(false);
  doc.doUndo();
  expect([object.getNBit(NBIT.EHIDE), object.getNBit(NBIT.OM1_FOLD)]).toEqual([false, true]);
});

it('counts each kind of change apart', () => {
  const doc = new BaseDocument();
  const cube = addObject(doc, 'a', 'cube');
  const kinds = ['MATRIX', 'DATA', 'SELECT', 'CHILDREN'];
  const raisedBy = (change: () => unknown) => {
    const before = kinds.map((kind) => cube.getDirty(DIRTYFLAGS[kind]));
    change();
    return kinds.filter((kind, index) => cube.getDirty(DIRTYFLAGS[kind]) > before[index]);
  };
  expect(raisedBy(() => cube.setTransform({ position: sdk.Vector.ONE }))).toEqual(['MATRIX']);
  expect(raisedBy(() => cube.setName('b'))).toEqual(['DATA']);
  expect(raisedBy(() => cube.setName('b'))).toEqual([]);
  expect(raisedBy(() => doc.setSelection([cube]))).toEqual(['SELECT']);
  expect(raisedBy(() => addObject(cube, 'c'))).toEqual(['CHILDREN']);
});

it('points links inside a copy at the copy, and leaves the others', () => {
  const [inner, outer] = [
    sdk.param.link(1000, 'inner', 'Inner'),
    sdk.param.link(1001, 'outer', 'Outer'),
  ];
  spyObject({}, [inner, outer]);
  const doc = new BaseDocument();
  const [root, other, target] = [
    addObject(doc, 'root', 'spy'),
    addObject(doc, 'other'),
    addObject(doc, 'target', 'spy'),
  ];
  root.set(inner, sdk.BaseLink.to(addObject(root, 'child')));
  root.set(outer, sdk.BaseLink.to(other));
  addObject(target, 'old');
  const before = sceneText(doc);
  doc.transact('Copy', () => root.copyTo(target));
  expect(outline(doc)).toBe('root(child) other root(child)');
  expect(target.get(inner).getLink(doc)).toBe(target.getDown());
  expect(target.get(outer).getLink(doc)).toBe(other);
  expect(root.getClone({ children: false }).getDown()).toBeNull();
  doc.doUndo();
  expect(sceneText(doc)).toBe(before);
  expect(sceneText(doc.getClone())).toBe(before);
});

it('frees a node at the end of its scope unless a list took it, and undo brings a freed one back', () => {
  const doc = new BaseDocument();
  const escaped = [];
  {
    using kept = BaseObject.alloc('cube');
    using dropped = BaseObject.alloc('cube');
    doc.insertObject(kept);
    escaped.push(kept, dropped);
  }
  const [kept, dropped] = escaped;
  expect(() => doc.insertObject(dropped)).toThrow(expect.objectContaining({ code: 'freed' }));
  expect(() => kept.free()).toThrow('remove it before');
  doc.transact('Delete', () => {
    kept.remove();
    kept.free();
  });
  doc.doUndo();
  expect(kept.getGeometry().triangleCount).toBe(12);
});
