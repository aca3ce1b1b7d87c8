import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import packageJson from '../../../../package.json' with { type: 'json' };
import { LARGEST_RENDER_SIDE } from '../../../shared/scene/optics';
import { CliPlugins } from './CliPlugins';
import type { DescribeOptions } from './commands/describe';
import type { DiffOptions } from './commands/diff';
import type { EditOptions } from './commands/edit';
import type { GetOptions } from './commands/get';
import type { InfoOptions } from './commands/info';
import type { RenderCallOptions } from './commands/render';
import type { SetOptions } from './commands/set';
import type { TableExportOptions } from './commands/tableExport';
import type { TableImportOptions } from './commands/tableImport';
import type { TakeAndFrame } from './goTo';
import { type CliIo, Output } from './Output';
import { readFrame, readFrames } from './readFrames';
import { splitScriptArguments } from './splitScriptArguments';
import { UsageError } from './UsageError';

const SELECT = ['--select <GLOB>', 'the objects, tags and materials with matching names'] as const;
const JSON_OUTPUT = ['--json', 'print JSON'] as const;
const SCENE_OUTPUT = [
  '-o, --output <OUT>',
  'the file to write; without it a .plinth is saved in place',
] as const;
const SCENE = ['<SCENE>', 'a .plinth file, or a model to import'] as const;

/** Runs one call, given without the program's name, and returns its exit code. `onCommand` is not called for the editor. */
export async function runCli(
  argv: readonly string[],
  io: CliIo,
  onCommand?: (name: string) => void,
): Promise<number> {
  const output = new Output(io);
  const plugins = new CliPlugins(output);
  try {
    await createProgram(io, output, plugins.signal)
      .hook('preAction', async (program, command) => {
        if (command === program) return;
        onCommand?.(command.name());
        await plugins.load(command);
      })
      .parseAsync(argv, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    output.fail(error);
    return error instanceof UsageError ? 2 : 1;
  } finally {
    await plugins.finish();
  }
}

// Each command is imported when it runs, so that a call pays only for what it uses.
function createProgram(io: CliIo, output: Output, signal: AbortSignal): Command {
  const program = new Command('plinth')
    .exitOverride()
    .enablePositionalOptions()
    .configureOutput({
      writeOut: (text) => io.stdout(text),
      writeErr: (text) => io.stderr(text),
      outputError: (text) => output.report(text.replace(/^error: /, '')),
    })
    .version(packageJson.version)
    .usage('[FILE...] [options]\n       plinth <command> [options]')
    .description('Opens the editor, or works on scenes and images without a window.')
    .argument('[FILE...]', 'scenes, models and images to open')
    .option('--browser', 'use the browser shell instead of Electron')
    .option('--no-open', 'open no window: print the URL and run until stopped')
    .option('--port <N>', 'the port of the browser shell', readPort)
    .helpCommand(true)
    .hook('preSubcommand', refuseEditorOptions)
    .action(async (files: string[], options: EditOptions) => {
      const commands = program.commands.map((command) => command.name());
      await (await import('./commands/edit')).edit(files, options, commands);
    });
  program
    .command('info')
    .description('describe a scene or an image')
    .argument('<FILE>', 'a scene, a model or an image')
    .option(...JSON_OUTPUT)
    .action(async (file: string, options: InfoOptions) => {
      await (await import('./commands/info')).info(file, options, output);
    });
  program
    .command('convert')
    .description('convert a scene to a scene, or an image to an image')
    .argument('<IN>', 'a scene, a model or an image')
    .argument('<OUT>', 'the file to write; its ending names the format')
    .option('--take <NAME>', 'write this take as the scene')
    .option('--frame <N>', 'write this frame as a still', readFrame)
    .action(async (input: string, target: string, options: TakeAndFrame) => {
      await (await import('./commands/convert')).convert(input, target, options, output, signal);
    });
  program
    .command('get')
    .description('print stored values: metres, radians, fractions')
    .argument(...SCENE)
    .argument('<KEY...>', 'such as name, position or position.x')
    .requiredOption(...SELECT)
    .option('--take <NAME>', 'the values in this take')
    .option('--frame <N>', 'the values at this frame, instead of those without keys', readFrame)
    .option(...JSON_OUTPUT)
    .action(async (scene: string, keys: string[], options: GetOptions) => {
      await (await import('./commands/get')).get(scene, keys, options, output);
    });
  program
    .command('set')
    .description('change values, read as in a field: metres, degrees, percent')
    .argument(...SCENE)
    .argument(
      '<KEY=VALUE...>',
      "such as position.x=20cm or 'rotation.y=num*30'; KEY==FORMULA binds a driver",
    )
    .requiredOption(...SELECT)
    .option('--take <NAME>', 'override in this take, making it if need be')
    .option('--frame <N>', 'set keys at this frame', readFrame)
    .option(...SCENE_OUTPUT)
    .action(async (scene: string, assignments: string[], options: SetOptions) => {
      await (await import('./commands/set')).set(scene, assignments, options, output, signal);
    });
  program
    .command('describe')
    .description("list a type's parameters, or those of a description or dialog resource")
    .argument('<TYPE|FILE.res>', "a type's key, id or name, or a resource file")
    .option(...JSON_OUTPUT)
    .action(async (subject: string, options: DescribeOptions) => {
      (await import('./commands/describe')).describe(subject, options, output);
    });
  program
    .command('run')
    .description('run a TypeScript or JavaScript file against the SDK')
    .argument('<SCRIPT>', "a file that may import from 'plinth'")
    .argument('[ARG...]', 'what the script finds in process.argv.slice(2)')
    .passThroughOptions()
    .action(async (script: string, args: string[]) => {
      await (await import('./commands/run')).run(script, splitScriptArguments(args).args);
    });
  program
    .command('render')
    .description('render a scene, framing and lighting it if it has no camera or light')
    .argument(...SCENE)
    .requiredOption(
      '-o, --output <PATTERN>',
      'the picture to write; takes {take}, {frame} and {frame:4}',
    )
    .option('--take <NAME>', 'this take, instead of Main')
    .addOption(new Option('--all-takes', 'Main and every take').conflicts('take'))
    .option('--frames <A-B>', "these frames, or one, instead of the scene's first", readFrames)
    .option('--size <WxH>', "in pixels, instead of the scene's setting", readSize)
    .option('--skip-existing', 'leave a picture that is there already')
    .action(async (scene: string, options: RenderCallOptions) => {
      await (await import('./commands/render')).render(scene, options, output, signal);
    });
  program
    .command('collect')
    .description('copy a scene and all that it links into one folder')
    .argument(...SCENE)
    .argument('<DIR>', 'the folder; it is made if need be')
    .action(async (scene: string, folder: string) => {
      await (await import('./commands/collect')).collect(scene, folder, output);
    });
  program
    .command('diff')
    .description('list what differs, by object and parameter')
    .argument('<A>', SCENE[1])
    .argument('<B>', 'the scene to compare it with')
    .option(...JSON_OUTPUT)
    .action(async (first: string, second: string, options: DiffOptions) => {
      await (await import('./commands/diff')).diff(first, second, options, output);
    });
  const table = program.command('table').description('export values as CSV, or import them');
  table
    .command('export')
    .description('write a row for each match, in metres, degrees and percent')
    .argument(...SCENE)
    .argument('<KEY...>', 'such as position.x or material; id lets an import rename')
    .requiredOption(SELECT[0], 'the objects and materials with matching names')
    .requiredOption('-o, --output <FILE>', 'the CSV file to write')
    .action(async (scene: string, keys: string[], options: TableExportOptions) => {
      await (await import('./commands/tableExport')).tableExport(scene, keys, options, output);
    });
  table
    .command('import')
    .description('set values from a CSV file, matching its rows by id or name')
    .argument(...SCENE)
    .argument('<FILE>', 'a CSV file with a header row of name and keys')
    .option(...SCENE_OUTPUT)
    .action(async (scene: string, file: string, options: TableImportOptions) => {
      await (
        await import('./commands/tableImport')
      ).tableImport(scene, file, options, output, signal);
    });
  for (const command of [program, ...program.commands, ...table.commands])
    command
      .option('--plugins <DIR>', 'a plugin, or a folder of plugins; may be repeated', collect)
      .option('--user-data <DIR>', 'the folder for settings, recent files and your plugins');
  return program;
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

function readSize(text: string): RenderCallOptions['size'] {
  const [, width = 0, height = 0] = /^\s*(\d+)\s*[x×]\s*(\d+)\s*$/i.exec(text)?.map(Number) ?? [];
  if (Math.min(width, height) >= 1 && Math.max(width, height) <= LARGEST_RENDER_SIDE)
    return { width, height };
  throw new InvalidArgumentError(
    `A size is like 1920x1080, with sides from 1 to ${LARGEST_RENDER_SIDE}.`,
  );
}

function refuseEditorOptions(program: Command, command: Command): void {
  const stray = program.options.find(
    (option) =>
      program.getOptionValueSource(option.attributeName()) === 'cli' &&
      ![command, ...command.commands].some(({ options }) =>
        options.some(({ long }) => long === option.long),
      ),
  );
  if (stray) throw new UsageError(`${stray.flags} is for the editor, not for ${command.name()}`);
}
