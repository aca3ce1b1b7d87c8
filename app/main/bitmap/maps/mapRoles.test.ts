import { expect, it } from 'vitest';
import { readMapName } from './mapRoles';

it.each([
  ['metal_plate_diff_4k.jpg', 'color', 'metal_plate'],
  ['metal_plate_nor_gl_4k.exr', 'normal', 'metal_plate'],
  ['metal_plate_nor_dx_4k.png', 'normalDx', 'metal_plate'],
  ['metal_plate_arm_4k.jpg', 'orm', 'metal_plate'],
  ['metal_plate_metal_4k.exr', 'metallic', 'metal_plate'],
  ['rusty_metal_rough_1k.jpg', 'roughness', 'rusty_metal'],
  ['rusty_metal_diff_1k.jpg', 'color', 'rusty_metal'],
  ['rough_wood_disp_1k.png', 'unused', 'rough_wood'],
  ['Metal032_1K-JPG_Color.jpg', 'color', 'Metal032_1K-JPG'],
  ['Metal032_1K-JPG_NormalDX.jpg', 'normalDx', 'Metal032_1K-JPG'],
  ['Metal032_1K-JPG_Metalness.jpg', 'metallic', 'Metal032_1K-JPG'],
  ['Metal032_1K-JPG_AmbientOcclusion.jpg', 'occlusion', 'Metal032_1K-JPG'],
  ['Metal032.png', null, 'Metal032'],
  ['Gun_Base_Color.1001.png', 'color', 'Gun'],
  ['Gun_Mixed_AO.png', 'occlusion', 'Gun'],
  ['Gun_Normal_OpenGL.png', 'normal', 'Gun'],
  ['Gun_Normal_DirectX.png', 'normalDx', 'Gun'],
  ['Gun_OcclusionRoughnessMetallic.png', 'orm', 'Gun'],
  ['Gun_Metal_Roughness.png', 'roughness', 'Gun_Metal'],
  ['Default_metalRoughness.jpg', 'metalRough', 'Default'],
  ['gun_metallic_roughness.jpeg', 'metalRough', 'gun'],
  ['Gun_Emissive_Color.png', 'emission', 'Gun'],
  ['Wood_GLOSS_2K_METALNESS.jpg', 'gloss', 'Wood'],
  ['Wood_012_2K_Metalness.jpg', 'metallic', 'Wood_012_2K'],
  ['Car_ClearCoat_Roughness.png', 'clearcoatRoughness', 'Car'],
  ['Car_clearcoat_normal.png', 'clearcoatNormal', 'Car'],
  ['fur_coat_normal.png', 'normal', 'fur_coat'],
  ['Sofa_Sheen_Color.png', 'sheenColor', 'Sofa'],
  ['T_Wall_N.tga', 'normal', 'T_Wall'],
  ['дуб opacity (1).png', 'opacity', 'дуб'],
  ['normal_day_at_work.jpg', null, 'normal_day_at_work'],
])('%s is %s', (name, role, set) => {
  expect(readMapName(name)).toEqual({ role, set });
});

it('takes an everyday word for a picture when the file comes alone', () => {
  expect(readMapName('rusty_metal.jpg', true).role).toBeNull();
  expect(readMapName('oak_normal.jpg', true).role).toBe('normal');
});
