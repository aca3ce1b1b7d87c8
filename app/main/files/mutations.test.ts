import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BaseContainer, containerType } from '../../shared/data/BaseContainer';
import { BaseLink } from '../../shared/data/BaseLink';
import { Filename } from '../../shared/data/Filename';
import { Vector } from '../../shared/data/Vector';
import { Description } from '../../shared/description/Description';
import { compileDriver } from '../../shared/formula/compileDriver';
import { compileFormula } from '../../shared/formula/compileFormula';
import { compileVectorFormula } from '../../shared/formula/compileVectorFormula';
import { messageOf } from '../../shared/PlinthError';
import { BFM_DRAGRECEIVE } from '../../shared/protocol/appMessages';
import { MESSAGES } from '../../shared/protocol/messages';
import { decodePacket, encodePacket, packMessage, unpackMessage } from '../../shared/protocol/wire';
import { setDriver } from '../animation/drivers/driving';
import { setKey } from '../animation/keys/keying';
import { animatedScene, goTo, read } from '../animation/testing/animatedScene';
import { runJob } from '../bitmap/codec/runJob';
import { decodeFile, encodeFile } from '../hyperfile/fileLayout';
import { HyperFile } from '../hyperfile/HyperFile';
import { decodePlain, encodePlain } from '../hyperfile/plainBytes';
import { loadDescriptionResource } from '../plugins/resources/loadDescriptionResource';
import { loadDialogResource } from '../plugins/resources/loadDialogResource';
import { KITE, writeResources } from '../plugins/resources/testing/writeResources';
import { listPieces } from '../scene/derived/pieces';
import { addCloner, addInstance } from '../scene/testing/generators';
import { addMaterial, addObject, parseScene, sceneText } from '../scene/testing/scenes';
import { corpusPath, describeCorpus } from '../testing/corpus';
import { ENGINE_FAULT, faultsOfMutants } from '../testing/mutate';
import { scratchFolder } from '../testing/scratchFolder';
import './builtinFormats';
import { parseTextFbx } from './fbx/parseTextFbx';
import { binaryFbx } from './fbx/testing/fbxFiles';
import { memoryFile } from './FileSource';
import { riggedGltf } from './gltf/testing/riggedGltf';
import { loadScene } from './loadScene';
import { MODEL_SAMPLES } from './models/testing/modelSamples';
import { Pacer } from './pacing/Pacer';
import { saveScene } from './saveScene';
import { planImport } from './table/planImport';
import { readCsv } from './table/readCsv';

const survives = async (...args: Parameters<typeof faultsOfMutants>) =>
  expect(await faultsOfMutants(...args)).toEqual([]);

const open = async (files: Record<string, string | Uint8Array>, name = Object.keys(files)[0]) => {
  const contents = Object.entries(files).map(([key, each]) => [key, Buffer.from(each)] as const);
  return (await loadScene(memoryFile(new Map(contents), name))).doc;
};

/** What has been accepted can be shown and saved, and what is saved opens again as it was. */
function use(doc) {
  try {
    goTo(doc, 5);
    for (const object of doc.getObjects()) listPieces(object);
    const text = sceneText(doc);
    if (sceneText(parseScene(text).doc) !== text) throw new Error('it is saved differently again');
  } catch (error) {
    throw new Error(`Accepted, but ${messageOf(error)}`, { cause: error });
  }
}

async function decodeImage(bytes) {
  const { width, height, channels, bytes: samples } = await runJob('decode', { bytes });
  expect([1, 2, 4]).toContain(samples.length / (width * height * channels));
  const { layers } = await runJob('listLayers', { bytes });
  if (layers.length > 0) await runJob('decode', { bytes, layer: 0 });
}

function sampleContainer() {
  const [outer, inner] = [new BaseContainer(1), new BaseContainer(2)];
  inner.setVector(1, new Vector(1, 2, 3));
  inner.setFilename(2, new Filename('/a.png'));
  inner.setInt64(3, 5n);
  outer.setContainer(7, inner);
  return outer;
}

describe('mutants end in a value or a clear error', () => {
  test('.plinth', async () => {
    const doc = await open({ 'a.gltf': JSON.stringify(riggedGltf()) });
    const cube = addObject(addCloner(doc, { count: 2 }), 'Cube', 'cube');
    addInstance(doc, cube);
    addMaterial(doc, 'Paint');
    goTo(doc, 0);
    doc.transact('Key', () => setKey(cube, 'size.x'));
    setDriver(cube, 'size.y', '=Cube.size.x * 2');
    cube.getDataInstance().setContainer(5000, sampleContainer());
    const text = sceneText(doc).replace(
      '{"blob"',
      '{"id":900,"type":"kite","values":{"a":[1,{"$link":2}]},"private":[1,[2]]}\n{"blob"',
    );
    await survives(text, 150, async (bytes) => use(await open({ 'a.plinth': bytes })));
  });

  test.each(Object.keys(MODEL_SAMPLES))('%s', async (name) => {
    await survives(MODEL_SAMPLES[name], 50, async (bytes) =>
      use(await open({ ...MODEL_SAMPLES, [name]: bytes }, name.replace('.mtl', '.obj'))),
    );
  });

  test('binary FBX', async () => {
    const records = await parseTextFbx(Buffer.from(MODEL_SAMPLES['a.fbx']), new Pacer());
    await survives(binaryFbx(records), 100, async (bytes) => use(await open({ 'a.fbx': bytes })));
  });

  test('glTF', () =>
    survives(JSON.stringify(riggedGltf()), 60, async (bytes) =>
      use(await open({ 'a.gltf': bytes })),
    ));

  test.each(['a.glb', 'a.stl'])('binary %s', async (name) => {
    const file = path.join(scratchFolder(), name);
    await saveScene(await open(MODEL_SAMPLES, 'a.obj'), file);
    await survives(readFileSync(file), 40, async (bytes) => use(await open({ [name]: bytes })));
  });

  test('CSV', async () => {
    const { doc } = animatedScene('A', 'B');
    const text = 'name;position.x;size;enabled\r\nA;1,5 cm;"1;2;3";yes\r\n"B";x+2;4;0\r\n';
    await survives(text, 200, (bytes) => {
      const sheet = readCsv(bytes);
      const { problems } = planImport({ ...sheet, rows: sheet.rows.slice(0, 20) }, doc, '/');
      expect(problems.join()).not.toMatch(ENGINE_FAULT);
    });
  });

  test('formulas and drivers', async () => {
    const formula = 'if(x > 1,5; clamp(-x^2; 0; 1m 20cm); sin(30°) * rnd(2) / tot)';
    await survives(formula, 300, (bytes) => {
      expect(
        compileFormula(bytes.toString(), { unit: 'meter', locale: 'de' })(1, 0, 2),
      ).not.toBeNaN();
    });
    await survives('1; x*2; 3 cm', 100, (bytes) =>
      compileVectorFormula(bytes.toString(), { unit: 'meter' }).map((part) => part(1, 0, 2)),
    );
    const scope = { x: 1, time: 1, frameRate: 30, sources: [1, 2], seed: 1 };
    await survives('max({0}; {1}) * time + 2', 100, (bytes) =>
      compileDriver(bytes.toString(), 'meter')(scope),
    );
    const { doc } = animatedScene('A', 'B b');
    await survives('=[B b].size.x * 2 + sin(time * 90) + A.position.y', 100, (bytes) => {
      setDriver(doc.getFirstObject(), 'size.x', bytes.toString());
      expect(read(doc.getFirstObject(), 'size.x')).not.toBeNaN();
    });
  });

  test('HyperFile, with and without its checksum', async () => {
    const file = new HyperFile();
    file.writeChunk(1, 2, () => {
      file.writeString('text');
      file.writeContainer(sampleContainer());
    });
    const readBack = (plain) => {
      const stored = HyperFile.fromPlain(plain);
      return [stored.readChunkStart(), stored.readString(), stored.readContainer()];
    };
    const whole = Buffer.concat(encodeFile(7, file.toPlain()));
    await survives(whole, 100, (bytes) => readBack(decodeFile(7, bytes)));
    const body = Buffer.concat(encodePlain(file.toPlain()));
    await survives(body, 300, (bytes) => readBack(decodePlain(bytes)));
  });

  test('the wire', async () => {
    const spec = MESSAGES[BFM_DRAGRECEIVE];
    const files = [{ name: 'a.png', bytes: Uint8Array.of(1, 2, 3) }];
    const fields = { target: { kind: 'window' }, payload: { kind: 'files', files } };
    const message = packMessage(BFM_DRAGRECEIVE, spec, fields);
    const value = [new BaseLink(3), containerType.write(sampleContainer()), 0.5, 'é'.repeat(40)];
    for (const packet of [
      { kind: 'call', serial: 1, target: 'app', message },
      { kind: 'result', serial: 1, value },
    ] as const) {
      await survives(encodePacket(packet), 200, (bytes) => {
        const decoded = decodePacket(bytes);
        if (decoded.kind === 'call') unpackMessage(decoded.message, spec);
      });
    }
  });

  const RESOURCES = {
    ...KITE,
    'dialogs/Fly.res': 'DIALOG Fly { NAME T; GROUP { COLUMNS 2; BUTTON 1000 { SIZE 80, 10; } } }',
  };
  test.each(Object.keys(RESOURCES))('%s', async (name) => {
    const folder = writeResources(RESOURCES);
    await survives(RESOURCES[name], 60, (bytes) => {
      writeFileSync(path.join(folder, name), bytes);
      if (name.startsWith('dialogs')) return loadDialogResource(folder, 'Fly');
      return new Description(loadDescriptionResource(folder, 'Okite').entries);
    });
  });

  const raster = {
    ...{ width: 5, height: 4, channels: 4, sampleType: 'uint8', bitsPerChannel: 8 },
    ...{ isLinear: false, iccProfile: null },
  } as const;
  const pixels = Uint8Array.from({ length: 80 }, (_, at) => at * 3);
  const layer = { ...raster, name: 'a', x: 1, y: 0, kind: 'image', parent: null };
  const layered = {
    layers: [{ ...layer, isVisible: true, opacity: 1, blendMode: 'normal', userId: 0 }],
    0: pixels,
  };
  test.each([
    ...['bmp', 'tga', 'hdr', 'exr', 'psd'].map((format) => [format, 'encode', { format }]),
    ['psd with layers', 'encodePsd', layered],
  ])('%s', async (_, job, options) => {
    const file = await runJob(job, { ...raster, bytes: pixels, ...options });
    await survives(file.bytes, 100, decodeImage);
  });

  test.each([
    ['hdr', (file) => file.write('0', file.indexOf('+X 5') + 3)],
    ['psd', (file) => file.writeUInt32BE(0, 18)],
  ])('%s with no width', async (format, clearWidth) => {
    const bytes = Buffer.from((await runJob('encode', { ...raster, bytes: pixels, format })).bytes);
    clearWidth(bytes);
    await expect(decodeImage(bytes)).rejects.toThrow('it has no pixels');
  });
});

// They have compressions, palettes and depths that Plinth does not write.
describeCorpus('mutants of public images end in a picture or a clear error', () => {
  test.each([
    'psd/4x4_16bit_rgb.psd',
    'psd/2layers.psd',
    'psd/32bit5x5.psd',
    'exr/openexr-images/stripes.exr',
    'bmp/pal4rle.bmp',
    'bmp/rgb16-565.bmp',
  ])('%s', (name) => survives(readFileSync(corpusPath('images', name)), 15, decodeImage));
});
