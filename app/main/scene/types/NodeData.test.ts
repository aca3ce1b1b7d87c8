import { describe, expect, it } from 'vitest';
import * as sdk from '../../sdk';
import { refreshNodeTypes } from './refreshNodeTypes';
import { addMaterial, addObject, parseScene, sceneText } from '../testing/scenes';
import { asPlugin, collectLog, spyObject } from '../testing/spyTypes';

const { BaseDocument, BaseObject, DescID, GeData, param } = sdk;
const SIZE = param.real(1000, 'size', 'Size', { default: 1 });

function spyIn(doc = new BaseDocument()) {
  return { doc, spy: addObject(doc, 'spy', 'spy') };
}

const reopen = (doc) => parseScene(sceneText(doc)).doc.getFirstObject()!;

describe('init', () => {
  it('gives starting values, and a value set back to the Description’s default still survives saving', () => {
    spyObject({ init: (node) => node.set(SIZE, 5) }, [SIZE]);
    const { doc, spy } = spyIn();
    expect([spy.get(SIZE), spy.getParameterDefault(SIZE).value]).toEqual([5, 5]);
    spy.set(SIZE, 1);
    expect([reopen(doc).get(SIZE), spy.getClone().get(SIZE)]).toEqual([1, 1]);
  });

  it('adds its tags once, and not again to a copy or on loading', () => {
    spyObject({ init: (node) => node.insertTag(sdk.BaseTag.alloc('material-tag')) });
    const { doc, spy } = spyIn();
    expect([spy, spy.getClone(), reopen(doc)].map((node) => node.getTags().length)).toEqual([
      1, 1, 1,
    ]);
  });
});

describe('private data', () => {
  const counter = {
    write(_, file) {
      file.writeInt32(this.count ?? 0);
    },
    read(_, file, level) {
      Object.assign(this, { count: file.readInt32(), level });
    },
  };

  it('is undone, saved and copied', () => {
    const { Spy } = spyObject(
      { ...counter, copyTo: (target) => void Object.assign(target, { isCopy: true }) },
      [],
      { diskLevel: 3 },
    );
    const { doc, spy } = spyIn();
    doc.transact('Count', () => Object.assign(spy.getNodeData(Spy)!, { count: 7 }));
    expect(reopen(doc).getNodeData(Spy)).toMatchObject({ count: 7, level: 3 });
    expect(spy.getClone().getNodeData(Spy)).toMatchObject({ count: 7, isCopy: true });
    doc.doUndo();
    expect(spy.getNodeData(Spy)).toMatchObject({ count: 0 });
    expect(BaseObject.alloc('cube').getNodeData(Spy)).toBeNull();
  });

  it('is kept untouched when the plugin is missing or cannot read it', () => {
    const log = collectLog();
    const { Spy, registrations } = spyObject(counter, [SIZE]);
    const { doc, spy } = spyIn();
    Object.assign(spy.getNodeData(Spy)!, { count: 7 });
    spy.set(SIZE, 2);
    const text = sceneText(doc);
    registrations.withdraw();
    expect(sceneText(parseScene(text).doc)).toBe(text);
    spyObject({ ...counter, read: (_, file) => void file.readString() }, [SIZE]);
    expect(sceneText(parseScene(text).doc)).toBe(text);
    expect(log).toMatchObject([
      { source: 'spy', text: expect.stringContaining('read of a Spy failed') },
    ]);
  });
});

describe('a reloaded plugin', () => {
  it('keeps values by key through new ids, with undo, and through being missing', () => {
    const { registrations } = spyObject({}, [SIZE]);
    const { doc, spy } = spyIn();
    doc.transact('Set', () => spy.set(SIZE, 2));
    doc.transact('Set', () => spy.set(SIZE, 3));
    registrations.withdraw();
    refreshNodeTypes(doc);
    expect(spy.getTypeName()).toBe('Missing: spy');
    spyObject({}, [param.real(2000, 'size', 'Size')]);
    refreshNodeTypes(doc);
    expect(spy.getParameter(2000).value).toBe(3);
    doc.doUndo();
    expect(spy.getParameter(2000).value).toBe(2);
  });

  it('keeps all when its data type can no longer read a value, or lacks a field, and has it back afterwards', () => {
    const version = (fields) =>
      asPlugin(() => {
        const wave = sdk.registerStruct({ id: 1_000_009, name: 'com.example.wave' }, fields);
        sdk.registerObjectPlugin({
          id: 1_000_001,
          key: 'spy',
          name: 'Spy',
          description: [SIZE, param.custom(wave, 1001, 'wave', 'Wave')],
        });
      });
    const first = { count: param.integer(1, 'count', 'Count') };
    let registrations = version(first);
    const { doc, spy } = spyIn();
    const cube = addObject(doc, 'cube', 'cube');
    cube.getDynamicDescription().alloc(sdk.getCustomDataTypeDefault(1_000_009, 'Wave'));
    spy.set(SIZE, 2);
    spy.setParameter('wave.count', GeData.int32(4));
    cube.setParameter('user.wave.count', GeData.int32(5));
    const text = sceneText(doc);
    for (const fields of [
      { count: param.string(1, 'count', 'Count') },
      { other: param.integer(1, 'other', 'Other') },
      null,
      first,
    ]) {
      registrations.withdraw();
      if (fields) registrations = version(fields);
      refreshNodeTypes(doc);
      expect(sceneText(doc)).toBe(text);
    }
    expect([
      spy.getParameter('wave.count').value,
      cube.getParameter('user.wave.count').value,
    ]).toEqual([4, 5]);
  });

  it('keeps aside a value that no longer fits its parameter', () => {
    const { registrations } = spyObject({}, [SIZE]);
    const { doc, spy } = spyIn();
    spy.set(SIZE, 2);
    const text = sceneText(doc);
    registrations.withdraw();
    spyObject({}, [param.vector(1000, 'size', 'Size')]);
    expect(sceneText(parseScene(text).doc)).toBe(text);
  });
});

describe('a hook that throws', () => {
  it('is named, leaves no trace, and stops neither the work nor the other nodes', () => {
    const log = collectLog();
    const fail = (node) => {
      if (node.getDocument()?.transactions.isOpen) node.setName('half done');
      throw new Error('oops');
    };
    spyObject({
      message: (node, { type }) => (type === sdk.MSG_CHANGE ? fail(node) : true),
      getGeometry: fail,
      getDDescription: undefined,
    });
    const { doc, spy } = spyIn();
    doc.transact('Tell', () => {
      doc.multiMessage('broadcast', { type: sdk.MSG_CHANGE });
      addObject(doc, 'after');
    });
    expect([spy.getName(), spy.getGeometry(), doc.getObjects().length]).toEqual(['spy', null, 2]);
    expect(log.map(({ text }) => text)).toEqual([
      'message of a Spy failed: oops',
      'getGeometry of a Spy failed: oops',
    ]);
  });
});

describe('a slip in plain JavaScript', () => {
  it.each([
    [(cube) => cube.setName(5), 'type string cannot be the number 5'],
    [(cube) => cube.getDataInstance().setFloat(5000, undefined), 'type real cannot be'],
    [(cube) => cube.setParameter('position.x', 2), 'must be a GeData'],
    [() => GeData.vector([1, 2, 3] as never), 'type vector cannot be this Array'],
    [
      () => spyObject({}, [SIZE, param.real(1000, 'other', 'Other')]),
      'different ids for "size" and "other"',
    ],
    [() => spyObject({}, { SIZE } as never), 'a list of parameters'],
    [() => spyObject({ write() {} }), 'both `read` and `write`'],
    [() => spyObject({ read() {}, async write() {} }), 'not to be async'],
  ])('is refused with its cause (%#)', (slip, cause) => {
    expect(() => slip(BaseObject.alloc('cube'))).toThrow(cause);
  });

  it('does not reach the viewport or an export', () => {
    const log = collectLog();
    spyObject({ getLens: () => ({}) as never, getLight: () => ({ intensity: NaN }) as never });
    const { spy } = spyIn();
    expect([spy.getLens()!.kind, spy.getLight(), log[0].text]).toEqual([
      'perspective',
      null,
      'getLight of a Spy failed: its intensity cannot be NaN',
    ]);
  });
});

describe('descriptions', () => {
  const COUNT = param.integer(1001, 'count', 'Count', { default: 2 });

  function dynamicSpy() {
    const built: number[] = [];
    spyObject(
      {
        getDDescription(node, description) {
          description
            .getParameterI(SIZE)!
            .setString(sdk.DESC_SHORT_NAME, `Size of ${node.getName()}`);
          for (let index = 0; index < node.getParameter('count').getInt32(); index++) {
            if (!description.wants(2000 + index)) continue;
            built.push(index);
            description.setParameter(
              new DescID(2000 + index),
              sdk.getCustomDataTypeDefault(sdk.DTYPE_REAL, `Item ${index}`),
              sdk.ID_OBJECTPROPERTIES,
            );
          }
        },
      },
      [SIZE, COUNT],
    );
    return { ...spyIn(), built };
  }

  it('follow the node, and their values are saved', () => {
    const { doc, spy } = dynamicSpy();
    spy.set(COUNT, 3);
    spy.setParameter(2002, GeData.float(9));
    expect(
      spy
        .getDescription()
        .getParameters()
        .slice(-5)
        .map((entry) => entry.shortLabel),
    ).toEqual(['Size of spy', 'Count', 'Item 0', 'Item 1', 'Item 2']);
    expect(reopen(doc).getParameter(2002).value).toBe(9);
    spy.set(COUNT, 1);
    expect(() => spy.getParameter(2002)).toThrow('no parameter');
    expect(BaseObject.alloc('spy').getDescription().find(SIZE)!.shortLabel).toBe('Size of Spy');
  });

  it('build only the parameter that is asked for', () => {
    const { spy, built } = dynamicSpy();
    spy.set(COUNT, 500);
    built.length = 0;
    spy.setParameter(2300, GeData.float(1));
    expect(built).toEqual([300]);
  });

  it('load by name, walk flat and as a tree, complete ids, and give sub-descriptions and menus', () => {
    const description = new sdk.Description([SIZE]);
    description.loadDescription('SPHERE');
    expect(description.find('size')).toBeUndefined();
    expect(description.roots.map(({ label }) => label)).toEqual(['Basic', 'Coordinates', 'Object']);
    expect([...description].find(({ entry }) => entry.key === 'radius')!.group!.label).toBe(
      'Object',
    );
    expect(description.checkDescID(new DescID(1110))!.at(-1).dtype).toBe(sdk.DTYPE_REAL);
    expect(description.checkDescID(new DescID(sdk.descLevel(1110, sdk.DTYPE_LONG)))).toBeNull();
    expect(
      description
        .getSubDescription('position')
        .getParameters()
        .map(({ label }) => label),
    ).toEqual(['X', 'Y', 'Z']);
    expect(description.createPopupMenu()[1].items[0].items[2]).toMatchObject({
      label: 'Position Z',
      key: 'position.z',
    });
    expect(() => description.loadDescription('Onothing')).toThrow('no description Onothing');
  });

  it('can compute a value and take it back', () => {
    const DOUBLE = param.real(1001, 'double', 'Double');
    spyObject(
      {
        getDParameter: (node, id) =>
          id.equals(DOUBLE.id) ? GeData.float(node.get(SIZE) * 2) : undefined,
        setDParameter: (node, id, data) =>
          id.equals(DOUBLE.id) && (node.set(SIZE, data.getFloat() / 2), true),
      },
      [SIZE, DOUBLE],
    );
    const { doc, spy } = spyIn();
    spy.set(DOUBLE, 10);
    expect([spy.get(SIZE), spy.get(DOUBLE), sceneText(doc).includes('double')]).toEqual([
      5,
      10,
      false,
    ]);
  });

  it('can stand for another node’s parameter, but not in a ring', () => {
    const log = collectLog();
    spyObject(
      {
        translateDescID: (node, id) =>
          id.equals(SIZE.id)
            ? { node: node.getDown() ?? node, id: node.getDown() ? new DescID(1110) : id }
            : null,
      },
      [SIZE],
    );
    const { spy } = spyIn();
    expect([spy.get(SIZE), log[0].text]).toEqual([1, expect.stringContaining('stands for itself')]);
    const sphere = addObject(spy, 'ball', 'sphere');
    spy.set(SIZE, -4);
    expect([spy.get(SIZE), sphere.getParameter('radius').value]).toEqual([0, 0]);
  });
});

describe('user data', () => {
  it('is added, grouped, set, saved under readable keys, copied and undone', () => {
    const doc = new BaseDocument();
    const cube = addObject(doc, 'cube', 'cube');
    const before = sceneText(doc);
    doc.transact('Add', () => {
      const userData = cube.getDynamicDescription();
      const group = userData.alloc(sdk.getCustomDataTypeDefault(sdk.DTYPE_GROUP, 'Look'));
      const id = userData.alloc(param.real(0, '', 'Edge Wear', { max: 1 }), group);
      userData.alloc(sdk.getCustomDataTypeDefault(sdk.DTYPE_VECTOR, 'Edge wear'));
      cube.setParameter(id, GeData.float(7));
      cube.setParameter('user.edgeWear2.y', GeData.float(2));
    });
    const text = sceneText(doc);
    expect(text).toContain('"user.edgeWear":1,"user.edgeWear2":[0,2,0]');
    expect(sceneText(parseScene(text).doc)).toBe(text);
    expect(cube.getClone().getDescription().roots.at(-1)!.children[0].children[0].label).toBe(
      'Edge Wear',
    );
    doc.doUndo();
    expect(sceneText(doc)).toBe(before);
  });

  it('keeps its key and what it can of its value through changes, and leaves nothing when removed', () => {
    const cube = BaseObject.alloc('cube');
    const userData = cube.getDynamicDescription();
    const group = userData.alloc(sdk.getCustomDataTypeDefault(sdk.DTYPE_GROUP, 'Look'));
    const id = userData.alloc(param.real(0, 'wear', 'Wear'));
    cube.setParameter(id, GeData.float(7.6));
    userData.set(id, param.integer(0, '', 'Renamed', { max: 5 }));
    expect(cube.getParameter('user.wear').value).toBe(5);
    userData.move(id, group);
    expect(() => userData.move(group, group)).toThrow('inside itself');
    userData.remove(group);
    expect([[...userData], cube.getDataInstance().getCount()]).toEqual([[], 0]);
  });
});

describe('messages', () => {
  it.each([
    ['none', 'b'],
    ['up', 'b a'],
    ['root', 'a'],
    ['down', 'b c d'],
    ['broadcast', 'b c d'],
  ] as const)('take the route %s, and stop at a filter', (route, expected) => {
    const reached: string[] = [];
    spyObject({
      message: (node, { type }) =>
        type === sdk.MSG_FILTER ? node.getName() !== 'wall' : void reached.push(node.getName()),
    });
    const b = addObject(addObject(new BaseDocument(), 'a', 'spy'), 'b', 'spy');
    addObject(addObject(b, 'c', 'spy'), 'd', 'spy');
    addObject(addObject(b, 'wall', 'spy'), 'behind', 'spy');
    reached.length = 0;
    b.multiMessage(route, { type: sdk.MSG_BASECONTAINER, container: new sdk.BaseContainer() });
    expect(reached.join(' ')).toBe(expected);
    reached.length = 0;
    b.getDocument()!.sendInfo('copy');
    expect(reached.join(' ')).toBe('a b c d');
  });

  it('fetch private data', () => {
    spyObject({
      message: (_, message) =>
        void (message.type === sdk.MSG_RETRIEVEPRIVATEDATA && (message.data = 42)),
    });
    const message: sdk.NodeMessage = { type: sdk.MSG_RETRIEVEPRIVATEDATA };
    BaseObject.alloc('spy').message(message);
    expect(message.data).toBe(42);
  });

  it('list, rename and strip assets, and mark and replace materials, with no code of the plugin’s', () => {
    const [FILE, OUTPUT, LOOK] = [
      param.filename(1000, 'file', 'File'),
      param.filename(1001, 'out', 'Out', { choose: 'save' }),
      param.link(1002, 'look', 'Look'),
    ];
    spyObject(
      {
        message: (node, message) =>
          void (
            message.type === sdk.MSG_GETALLASSETS &&
            !message.texturesOnly &&
            message.add(new sdk.Filename('/own.txt'), node)
          ),
      },
      [FILE, OUTPUT, LOOK],
    );
    const { doc, spy } = spyIn();
    const [red, blue] = [addMaterial(doc, 'red'), addMaterial(doc, 'blue')];
    spy.setAll(
      { FILE, OUTPUT, LOOK },
      {
        FILE: new sdk.Filename('/a/old.txt'),
        OUTPUT: new sdk.Filename('/out.txt'),
        LOOK: sdk.BaseLink.to(red),
      },
    );
    expect(
      sdk.renameAsset(doc, new sdk.Filename('/a/old.txt'), new sdk.Filename('/b/new.txt')),
    ).toBe(1);
    expect(sdk.getAllAssets(doc).map(({ file }) => file.path)).toEqual(['/b/new.txt', '/own.txt']);
    expect(sdk.getAllAssets(doc, { texturesOnly: true })).toEqual([]);
    doc.multiMessage('broadcast', { type: sdk.MSG_MULTI_CLEARSUGGESTEDFOLDER });
    expect(spy.get(FILE).path).toBe('new.txt');
    expect(sdk.getUnusedMaterials(doc).map((material) => material.getName())).toEqual(['blue']);
    sdk.replaceMaterial(doc, red, blue);
    expect(spy.get(LOOK).getLink(doc)).toBe(blue);
  });

  it('make a mesh again when what it links to changes', () => {
    const SOURCE = param.link(1000, 'source', 'Source');
    spyObject(
      {
        getGeometry: (node) =>
          node.getDocument()!.findObject(node.get(SOURCE).marker)?.getGeometry() ?? null,
      },
      [SOURCE],
    );
    const { doc, spy } = spyIn();
    const cube = addObject(doc, 'cube', 'cube');
    spy.set(SOURCE, sdk.BaseLink.to(cube));
    const counts = [spy.getGeometry()?.triangleCount];
    for (const change of [
      () => cube.setParameter('segmentsX', GeData.int32(2)),
      () => cube.remove(),
      () => spy.set(SOURCE, sdk.BaseLink.to(spy)),
    ]) {
      change();
      counts.push(spy.getGeometry()?.triangleCount);
    }
    expect(counts).toEqual([12, 20, undefined, undefined]);
  });
});
