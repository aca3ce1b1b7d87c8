import { TICKS_PER_SECOND } from '../../fbx/FbxCurve';
import { array, fbxObject, properties, textFbx } from '../../fbx/testing/fbxFiles';

const layer = (name: string, body: string) =>
  `LayerElement${name}: 0 {\nMappingInformationType: "ByPolygonVertex"\nReferenceInformationType: "IndexToDirect"\n${body}}\n`;

const FBX = textFbx(
  [
    fbxObject(
      'Geometry',
      1,
      '',
      'Mesh',
      array('Vertices', [0, 0, 0, 1, 0, 0, 0, 2, 0]) +
        array('PolygonVertexIndex', [0, 1, -3]) +
        layer('UV', array('UV', [0, 0, 1, 1]) + array('UVIndex', [0, 1, 1])),
    ),
    fbxObject('Model', 2, 'Body', 'Mesh', properties({ 'Lcl Rotation': [0, 0, 90] })),
    fbxObject('Model', 3, 'Bone', 'LimbNode', properties({ 'Lcl Scaling': [1, 2, 1] })),
    fbxObject('Deformer', 4, '', 'Skin'),
    fbxObject('Deformer', 5, '', 'Cluster', array('Indexes', [2]) + array('Weights', [1])),
    fbxObject('Deformer', 6, '', 'BlendShape'),
    fbxObject('Deformer', 7, 'Wide', 'BlendShapeChannel', properties({ DeformPercent: 50 })),
    fbxObject('Geometry', 8, '', 'Shape', array('Indexes', [1]) + array('Vertices', [4, 0, 0])),
    fbxObject('AnimationStack', 9, 'Wave', ''),
    fbxObject('AnimationLayer', 10, '', ''),
    fbxObject('AnimationCurveNode', 11, '', ''),
    fbxObject(
      'AnimationCurve',
      12,
      '',
      '',
      array('KeyTime', [0, TICKS_PER_SECOND]) + array('KeyValueFloat', [0, 10]),
    ),
    fbxObject('Material', 13, 'Paint', '', properties({ DiffuseColor: [1, 0, 0] })),
  ],
  // prettier-ignore
  [[1, 2], [4, 1], [5, 4], [3, 5], [6, 1], [7, 6], [8, 7], [10, 9], [11, 10], [13, 2],
    [12, 11, 'd|X'], [11, 3, 'Lcl Translation']],
);

const plyHeader = (format: string) => `ply
format ${format} 1.0
element vertex 3
property float x
property float y
property float z
element face 1
property list int int vertex_indices
end_header
`;

/** Small files that use much of each format. */
export const MODEL_SAMPLES: Readonly<Record<string, string | Uint8Array>> = {
  'a.obj': `mtllib a.mtl
o Roof
v 0 0 0 1 0 0
v 1 0 0
v 1 1 0
v 0 1 0
vt 0.5 1
vn 0 0 1
usemtl Paint
s 1
f 1/1/1 2/1/1 3/1/1 4/1/1
g Wall
f -1 -2 -3
l 1 2
`,
  'a.mtl':
    'newmtl Paint\nKd 1 0.5 0\nNs 20\nNi 1.5\nd 0.5\nKe 0 0 2\nmap_Kd -s 2 2 1 -o 0 1 a.png\n',
  'a.stl':
    'solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid a\n',
  'a.ply': `${plyHeader('ascii')}0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n`,
  'binary.ply': Buffer.concat([
    Buffer.from(plyHeader('binary_little_endian')),
    Buffer.from(Float32Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0).buffer),
    Buffer.from(Int32Array.of(3, 0, 1, 2).buffer),
  ]),
  'a.fbx': FBX,
};
