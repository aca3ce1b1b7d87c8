import type { ViewedCamera } from '../../../shared/protocol/viewportMessages';
import type { BaseDocument } from '../../scene/nodes/BaseDocument';
import type { BaseObject } from '../../scene/nodes/BaseObject';
import { RENDER } from '../../scene/parameters/documentParameters';
import { findCamera, renderCameraOf } from './viewCameras';

/** Which of a scene's cameras the viewport looks through, or has just been moved out of. It starts on the scene's shot. */
export class CameraView {
  private viewed: BaseObject | null;
  private left: BaseObject | null = null;
  private shot: BaseObject | null;

  constructor(private readonly doc: BaseDocument) {
    this.viewed = this.shot = renderCameraOf(doc);
  }

  /** The camera that a command means. */
  find(): BaseObject | undefined {
    return findCamera(this.doc, this.viewed ?? this.left);
  }

  lookThrough(camera: BaseObject | null): void {
    this.viewed = camera;
    this.left = null;
  }

  leave(): void {
    this.left = this.viewed;
    this.viewed = null;
  }

  /** Lets go of cameras that are gone. A view through the render camera goes along when a take or a key names another. */
  update(): void {
    const shot = renderCameraOf(this.doc);
    if (shot && this.shot && shot !== this.shot) {
      if (this.viewed === this.shot) this.viewed = shot;
      if (this.left === this.shot) this.left = null;
    }
    this.shot = shot;
    if (this.viewed?.document !== this.doc) this.viewed = null;
    if (this.left?.document !== this.doc) this.left = null;
  }

  describe(): { camera: ViewedCamera | null; left: ViewedCamera | null } {
    return { camera: this.describeCamera(this.viewed), left: this.describeCamera(this.left) };
  }

  private describeCamera(camera: BaseObject | null): ViewedCamera | null {
    const lens = camera?.getLens();
    if (!camera || !lens) return null;
    const aspect = this.doc.get(RENDER.width) / this.doc.get(RENDER.height);
    return { object: camera.marker, name: camera.getName(), lens, aspect };
  }
}
