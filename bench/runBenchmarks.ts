import { mkdtemp, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { endurance } from './endurance';
import { growth } from './growth';
import { images } from './images';
import { panels } from './panels';
import { pauses } from './pauses';
import { scenes } from './scenes';
import { start } from './start';
import type { Group } from './support/Bench';
import { Blender } from './support/Blender';
import { Report } from './support/Report';
import { viewport } from './viewport';

const GROUPS: Record<string, Group> = {
  scenes,
  images,
  panels,
  viewport,
  pauses,
  start,
  growth,
  endurance,
};

export async function runBenchmarks(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { 'no-blender': { type: 'boolean' } },
  });
  const known = Object.keys(GROUPS);
  const unknown = positionals.find((name) => !known.includes(name));
  if (unknown) throw new Error(`There is no benchmark "${unknown}". Try ${known.join(', ')}.`);
  const blender = values['no-blender'] ? null : await Blender.find();
  const cpus = os.cpus();
  console.log(
    `${cpus.length} cores of ${cpus[0].model}, ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}, ` +
      `Node ${process.versions.node}, ${blender?.version ?? 'no Blender'}. Load at the start: ${os.loadavg()[0]}.`,
  );
  for (const name of positionals.length > 0 ? positionals : known) {
    const scratch = await mkdtemp(path.join(os.tmpdir(), 'plinth-bench-'));
    try {
      await GROUPS[name]({ report: new Report(name), blender, scratch });
    } finally {
      await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
    }
  }
}
