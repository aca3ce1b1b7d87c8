/** A path on disk. Scenes save it relative to themselves. */
export class Filename {
  static readonly EMPTY = new Filename('');

  constructor(readonly path: string) {}

  isPopulated(): boolean {
    return this.path !== '';
  }

  /** The last part of the path. */
  getFile(): string {
    return this.path.slice(this.lastSeparator() + 1);
  }

  getDirectory(): string {
    const separator = this.lastSeparator();
    return this.path.slice(0, separator === 0 ? 1 : Math.max(separator, 0));
  }

  /** The file's name without its ending. */
  getStem(): string {
    return this.getFile().replace(/(?<=.)\.[^.]*$/, '');
  }

  /** The ending in lower case, without its dot. */
  getSuffix(): string {
    return this.getFile()
      .slice(this.getStem().length + 1)
      .toLowerCase();
  }

  toString(): string {
    return this.path;
  }

  private lastSeparator(): number {
    return Math.max(this.path.lastIndexOf('/'), this.path.lastIndexOf('\\'));
  }
}
