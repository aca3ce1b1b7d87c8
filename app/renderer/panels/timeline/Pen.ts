import type { Point } from './timelineStore';

/** Draws in the theme's colours, which it names as their CSS variables. */
export class Pen {
  private readonly style = getComputedStyle(document.documentElement);
  private readonly colors = new Map<string, string>();

  constructor(readonly context: CanvasRenderingContext2D) {
    context.font = `10px ${getComputedStyle(context.canvas).fontFamily}`;
    context.textBaseline = 'middle';
  }

  use(name: string, alpha = 1): this {
    const color = this.colors.get(name) ?? this.style.getPropertyValue(`--${name}`);
    this.colors.set(name, color);
    this.context.fillStyle = this.context.strokeStyle = color;
    this.context.globalAlpha = alpha;
    return this;
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.context.fillRect(Math.round(x), Math.round(y), width, height);
  }

  text(text: string, x: number, y: number, align: CanvasTextAlign = 'left'): void {
    this.context.textAlign = align;
    this.context.fillText(text, x, y);
  }

  line(points: readonly Point[], width = 1): void {
    const { context } = this;
    context.lineWidth = width;
    context.beginPath();
    for (const { x, y } of points) context.lineTo(x, y);
    context.stroke();
  }

  diamonds(points: readonly Point[], radius: number): void {
    const { context } = this;
    context.beginPath();
    for (const { x, y } of points) {
      context.moveTo(x - radius, y);
      context.lineTo(x, y - radius);
      context.lineTo(x + radius, y);
      context.lineTo(x, y + radius);
    }
    context.fill();
  }
}
