/** Windows and macOS take names that differ only in letter case or in how accents are coded for one file. */
export function foldName(name: string): string {
  return name.normalize().toLowerCase();
}
