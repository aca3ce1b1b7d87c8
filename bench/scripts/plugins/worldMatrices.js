// A plugin whose command has every world matrix worked out.
import { getActiveDocument, registerCommandPlugin } from 'plinth';

registerCommandPlugin({
  id: 'world-matrices',
  name: 'World Matrices',
  execute: () => {
    for (const object of getActiveDocument().getObjects()) object.getMg();
  },
});
