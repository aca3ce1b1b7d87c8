import { expect, it } from 'vitest';
import '../../builtins';
import { RENDER } from '../../scene/parameters/documentParameters';
import { listPieces } from '../../scene/derived/pieces';
import { EXAMPLES } from './examples';

it.each(EXAMPLES)(
  '$name has a render camera, and every top object shows something',
  ({ create }) => {
    const doc = create();
    expect(doc.findObject(doc.get(RENDER.camera).marker).getName()).toBe('Camera');
    const shows = (object) => listPieces(object).length > 0 || object.getChildren().some(shows);
    expect(doc.objects.getChildren().filter((object) => !shows(object))).toEqual([]);
  },
);
