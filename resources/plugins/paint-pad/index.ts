// A user area that paints into a bitmap. Copy this folder into your plugin folder, then choose Plugins > Paint Pad.
import * as p from 'plinth';
import { type Brush, PaintArea } from './PaintArea';
import { blankPicture } from './Picture';

const [AREA, COLOR, SIZE, CLEAR, APPLY] = [1000, 1001, 1002, 1003, 1004];

function selectedSurfaces(): p.BaseObject[] {
  return p
    .getActiveDocument()
    .getActiveObjects()
    .filter((object) => object.getGeometry());
}

/** The brush is what the dialog's fields show. */
function brushOf(dialog: p.GeDialog): Brush {
  return {
    get color() {
      return dialog.getColorField(COLOR);
    },
    set color(color) {
      dialog.setColorField(COLOR, color);
    },
    get size() {
      return dialog.getInt32(SIZE);
    },
  };
}

class PaintPad extends p.GeDialog {
  private readonly area = new PaintArea(brushOf(this));

  override createLayout(): void {
    this.addUserArea(AREA, { name: 'Picture', flags: p.BFH_SCALEFIT | p.BFV_SCALEFIT });
    this.attachUserArea(this.area, AREA);
    this.groupBegin(0, { columns: 2 });
    this.addStaticText(0, { name: 'Color' });
    this.addColorField(COLOR);
    this.addStaticText(0, { name: 'Size' });
    this.addEditSlider(SIZE);
    this.groupEnd();
    this.groupBegin(0, { rows: 1, flags: p.BFH_RIGHT });
    this.addButton(CLEAR, { name: 'Clear' });
    this.addButton(APPLY, { name: 'Put on Selected' });
    this.groupEnd();
  }

  override initValues(): void {
    this.setColorField(COLOR, new p.Vector(0.8, 0.1, 0.02));
    this.setInt32(SIZE, 24, { min: 1, max: 120 });
    this.coreMessage();
  }

  override coreMessage(): void {
    this.enable(APPLY, selectedSurfaces().length > 0);
  }

  override async command(id: number): Promise<void> {
    if (id === CLEAR) this.area.show(blankPicture());
    if (id !== APPLY) return;
    const [doc, objects] = [p.getActiveDocument(), selectedSurfaces()];
    const image = { name: 'Painting.png', bytes: await p.encodePng(this.area.picture) };
    doc.transact('Put Painting', () => {
      const material = p.BaseMaterial.alloc(p.Mmaterial);
      material.setName('Painting');
      material.setParameter('baseColor', p.GeData.vector(new p.Vector(1)));
      material.setParameter(
        'baseColorMap',
        p.GeData.of(p.textureType, { ...p.textureType.getDefault(), image }),
      );
      doc.insertMaterial(material);
      for (const object of objects) {
        const tag = p.BaseTag.alloc(p.Ttexture);
        // The last material tag is the one that shows.
        object.insertTag(tag, object.getTags().at(-1));
        tag.setParameter('material', p.GeData.of(p.linkType, p.BaseLink.to(material)));
      }
    });
  }
}

p.registerDialogPlugin({ id: 'example.paint-pad', name: 'Paint Pad', dialog: PaintPad });
