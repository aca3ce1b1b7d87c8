/** One picture that reached the screen, with all that WebGL was asked since the one before. */
export interface GlFrame {
  calls: number;
  /** Of meshes and matrices. */
  bytes: number;
  /** How many objects its largest call drew. */
  instances: number;
  /** The page's time from its first clear to its fence, and for the copy to the screen. */
  pageMs: number;
  /** By the page's clock. */
  start: number;
  end: number;
  /** As a share of the view's width. */
  resolution: number;
}

export interface GlLog {
  glFrames: GlFrame[];
  /** All draw calls so far. */
  glCalls: number;
}

/** Runs in the page before its own scripts, so it can use nothing from outside itself. */
export function watchGl(): void {
  const log: GlLog = Object.assign(window, { glFrames: [], glCalls: 0 });
  const blank = { calls: 0, bytes: 0, instances: 0, pageMs: 0, start: 0, end: 0, resolution: 0 };
  let frame = { ...blank };
  const after = (
    { prototype }: { prototype: object },
    name: string,
    note: (args: unknown[], self: unknown, start: number) => void,
  ): void => {
    const original = Reflect.get(prototype, name) as (...args: unknown[]) => unknown;
    Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
      const start = performance.now();
      const result = original.apply(this, args);
      note(args, this, start);
      return result;
    });
  };
  const gl = WebGL2RenderingContext;
  for (const name of ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'])
    after(gl, name, (args) => {
      frame.calls++;
      log.glCalls++;
      if (name.endsWith('Instanced'))
        frame.instances = Math.max(frame.instances, Number(args.at(-1)));
    });
  after(gl, 'bufferData', ([, data]) => (frame.bytes += (data as Float32Array).byteLength));
  after(gl, 'bufferSubData', ([, , data, , count]) => {
    const { length, BYTES_PER_ELEMENT } = data as Float32Array;
    frame.bytes += Number(count ?? length) * BYTES_PER_ELEMENT;
  });
  after(gl, 'clear', (_args, _self, start) => (frame.start ||= start));
  after(gl, 'fenceSync', () => (frame.pageMs += performance.now() - frame.start));
  after(CanvasRenderingContext2D, 'drawImage', (_args, self, start) => {
    const { canvas } = self as CanvasRenderingContext2D;
    if (!canvas.closest('.viewport')) return;
    frame.end = performance.now();
    frame.pageMs += frame.end - start;
    frame.resolution = canvas.width / (canvas.clientWidth * devicePixelRatio);
    log.glFrames.push(frame);
    frame = { ...blank };
  });
}
