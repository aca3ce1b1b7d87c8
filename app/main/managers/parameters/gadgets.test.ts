import { expect, test } from 'vitest';
import { colorToHex } from '../../../shared/data/color';
import * as bfm from '../../../shared/protocol/parameterMessages';
import { BFM_SELECT } from '../../../shared/protocol/objectMessages';
import { BFM_VIEW_SELECT } from '../../../shared/protocol/viewportMessages';
import { Settings } from '../../editor/Settings';
import { startEditor } from '../../editor/testing/startEditor';
import { EXAMPLES } from '../../plugins/loading/testing/pluginFiles';
import { DOCUMENT } from '../../scene/parameters/documentParameters';
import { parameterView } from './parameterView';
import { valueViews } from './valueViews';

async function startWithTwo() {
  const started = await startEditor(undefined, [EXAMPLES]);
  const { doc } = started.editor.scene;
  const nodes = [];
  for (let made = 0; made < 2; made++) {
    await started.run('create.example.every-gadget');
    nodes.push(doc.selection.list()[0]);
  }
  const entry = (key) => nodes[0].getDescription().find(key);
  return {
    ...started,
    doc,
    nodes,
    entry,
    view: (key, of = nodes) => valueViews(of, [entry(key)], null)[0][1],
    type: (key, part, text) => started.act(key, { kind: 'text', part, text }),
  };
}

test('a field of the picker changes its own component of each colour', async () => {
  const { nodes, select, act, type, view } = await startWithTwo();
  await act('tint', '#10203040');
  await select(nodes[0]);
  await act('tint', '#A020C0FF');
  await select(...nodes);
  expect(view('tint').mixedParts).not.toContain('green');
  await type('tint', 'red', '300');
  await type('tint', 'blue', 'x+1');
  expect(nodes.map((node) => view('tint', [node]).text)).toEqual([
    '#FF20C1, 100 %',
    '#FF2031, 25 %',
  ]);
  await expect(type('tint', 'weight', '1')).rejects.toThrow('no part "weight"');
});

test('hue goes round, and a grey takes the hue that the picker shows', async () => {
  const { nodes, act, type } = await startWithTwo();
  const hex = () => colorToHex(nodes[1].getParameter('fabric').getVector());
  await act('fabric', '#FF0000');
  await type('fabric', 'hue', '-120');
  expect(hex()).toBe('#0000FF');
  await act('fabric', '#FFFFFF');
  await act('fabric', {
    kind: 'value',
    part: 'saturation',
    value: 1,
    shownHsv: { h: 1 / 3, s: 0, v: 1 },
  });
  expect(hex()).toBe('#00FF00');
});

test("frames follow the scene's rate, and steps stay exact", async () => {
  const { editor, nodes, act, type } = await startWithTwo();
  editor.scene.edit('Rate', (doc) => doc.set(DOCUMENT.frameRate, 24));
  await type('delay', 'frames', '1');
  await act('delay', { kind: 'offset', offset: 0.1 + 0.2 });
  expect(nodes[1].getParameter('delay').write()).toEqual([41, 120]);
});

test("a knot's fields reach into its colour, and Bézier gives it handles", async () => {
  const { nodes, act, type } = await startWithTwo();
  await type('ramp', '1:color.alpha', '40');
  await type('ramp', '7:position', '10');
  expect(nodes[1].getParameter('ramp').write()).toMatchObject([
    { alpha: 1 },
    { position: 1, color: [1, 1, 1], alpha: 0.4 },
  ]);
  await act('falloff', { kind: 'value', part: '0:interpolation', value: 1 });
  expect(nodes[1].getParameter('falloff').write()).toMatchObject([
    { tangentRight: [1 / 3, 0] },
    { tangentLeft: [-1 / 3, 0] },
  ]);
});

test('picking survives a refusal, leaves the selection alone, and then ends', async () => {
  const { doc, nodes, channels, window, seen, view, settle } = await startWithTwo();
  const pick = (key) =>
    channels.parameters.call(bfm.BFM_PARAMETER_PICK, { subject: seen.layout.subject, key });
  const click = () => channels.objects.call(BFM_SELECT, { node: nodes[0].marker, mode: 'replace' });
  const forMaterial = pick('paint');
  await click();
  await settle();
  expect(seen.notices[0].text).toContain('Paint does not take');
  const forObject = pick('lookAt');
  await forMaterial;
  await window
    .channel('viewport')
    .call(BFM_VIEW_SELECT, { objects: [nodes[0].marker], mode: 'replace' });
  await forObject;
  expect(view('lookAt', [nodes[1]]).targets[0].node).toBe(nodes[0].marker);
  expect(doc.selection.has(nodes[1])).toBe(true);
  await click();
  expect(doc.selection.has(nodes[0])).toBe(true);
});

test('views tell of accepted kinds, separators and icons, and give short texts', async () => {
  const { entry, view } = await startWithTwo();
  expect(['paint', 'members'].map((key) => parameterView(entry(key)).acceptedKinds)).toEqual([
    ['materials'],
    ['objects'],
  ]);
  expect(parameterView(entry('shape')).cycle[2]).toEqual({
    value: 2,
    label: 'Light',
    icon: 'light',
    followsSeparator: true,
  });
  const texts = {
    wear: '35 %',
    size: '1 m, 1 m, 1 m',
    solid: 'Off',
    shape: 'Cube',
    delay: '0 s',
    ramp: '2 knots',
    due: '2000-01-01 00:00:00',
    lookAt: '',
    addOne: '',
  };
  for (const [key, text] of Object.entries(texts)) expect(view(key).text, key).toBe(text);
});

test('swatches outlast a restart', async () => {
  const { channels, folder } = await startEditor();
  const keep = (swatch, isKept) =>
    channels.parameters.call(bfm.BFM_PARAMETER_SWATCHES, { change: { swatch, isKept } });
  await keep('#12345680', true);
  await keep('#FFFFFF', false);
  const swatches = await new Settings(folder).listSwatches();
  expect(swatches.at(-1)).toBe('#12345680');
  expect(swatches).not.toContain('#FFFFFF');
});
