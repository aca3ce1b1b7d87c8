import { ShaderChunk } from 'three';

/**
 * A shadow is looked up a little off the surface. three goes a fixed distance for each vertex, which
 * suits one size of scene; here it is a few texels of the map, as large as they are at the fragment.
 */
const DECLARATIONS = /* glsl */ `
#ifdef USE_SHADOWMAP
  #if NUM_DIR_LIGHT_SHADOWS > 0
    uniform mat4 directionalShadowMatrix[ NUM_DIR_LIGHT_SHADOWS ];
  #endif
  #if NUM_SPOT_LIGHT_COORDS > 0
    uniform mat4 spotLightMatrix[ NUM_SPOT_LIGHT_COORDS ];
  #endif
  vec3 facePoint;
  vec3 faceNormal;
  vec4 liftedInMap( mat4 toMap, float lift ) {
    vec4 coord = toMap * vec4( facePoint, 1.0 );
    return coord + toMap * vec4( faceNormal, 0.0 ) * lift * coord.w;
  }
  vec4 liftedInCube( vec4 fromLight, float lift ) {
    return vec4( fromLight.xyz + faceNormal * lift * length( fromLight.xyz ), 1.0 );
  }
#endif
`;

const FIND_FACE = /* glsl */ `
#ifdef USE_SHADOWMAP
  facePoint = ( ( vec4( geometryPosition, 1.0 ) - viewMatrix[ 3 ] ) * viewMatrix ).xyz;
  faceNormal = cross( normalize( dFdx( geometryPosition ) ), normalize( dFdy( geometryPosition ) ) );
  faceNormal = normalize( ( vec4( faceNormal, 0.0 ) * viewMatrix ).xyz );
#endif
`;

/** three's area lights cast no shadows. Each borrows those of a dark point light, known by having no decay. */
const SHADE_AREA = /* glsl */ `
#if defined( USE_SHADOWMAP ) && ( UNROLLED_LOOP_INDEX < NUM_POINT_LIGHT_SHADOWS )
  pointLightShadow = pointLightShadows[ i ];
  rectAreaLight.color *= ( pointLights[ i ].decay == 0.0 && receiveShadow ) ? getPointShadow(
    pointShadowMap[ i ], pointLightShadow.shadowMapSize, 1.0, 0.0, pointLightShadow.shadowRadius,
    liftedInCube( vPointShadowCoord[ i ], pointLightShadow.shadowNormalBias ),
    pointLightShadow.shadowCameraNear, pointLightShadow.shadowCameraFar ) : 1.0;
#endif
`;

const after = (text: string, addition: string): [string, string] => [text, text + addition];

/** For each of three's chunks, pairs of its text and what replaces it. */
export const LIGHT_PATCHES = {
  lights_fragment_begin: [
    [
      'vPointShadowCoord[ i ]',
      'liftedInCube( vPointShadowCoord[ i ], pointLightShadow.shadowNormalBias )',
    ],
    [
      'shadowRadius, vSpotLightCoord[ i ]',
      'shadowRadius, liftedInMap( spotLightMatrix[ i ], spotLightShadow.shadowNormalBias )',
    ],
    [
      'vDirectionalShadowCoord[ i ]',
      'liftedInMap( directionalShadowMatrix[ i ], directionalLightShadow.shadowNormalBias )',
    ],
    after('IncidentLight directLight;', FIND_FACE),
    after('rectAreaLight = rectAreaLights[ i ];', SHADE_AREA),
  ],
  shadowmap_vertex: [['shadowWorldNormal * pointLightShadows[ i ].shadowNormalBias', 'vec3( 0 )']],
  shadowmap_pars_fragment: [
    ['#if NUM_SPOT_LIGHT_MAPS > 0', `${DECLARATIONS}\n#if NUM_SPOT_LIGHT_MAPS > 0`],
    // A slight change of radius turns the filter's pattern, so that its grain averages out over samples.
    after('interleavedGradientNoise( gl_FragCoord.xy ) * PI2', ' + shadowRadius * 64.0 * PI2'),
  ],
  // three stops a light from growing brighter within 10 cm, where all of a small scene may lie.
  lights_pars_begin: [['decayExponent ), 0.01 )', 'decayExponent ), 1e-10 )']],
} satisfies Partial<Record<keyof typeof ShaderChunk, [string, string][]>>;

/** Call it once, before anything is drawn. */
export function patchLightShaders(): void {
  for (const name of Object.keys(LIGHT_PATCHES) as (keyof typeof LIGHT_PATCHES)[])
    for (const [text, replacement] of LIGHT_PATCHES[name])
      ShaderChunk[name] = ShaderChunk[name].replaceAll(text, replacement);
}
