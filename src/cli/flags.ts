import { type Command, Option } from 'commander';
import { ALGORITHMS } from '../model/front';
import { ENCODINGS, type ImportOptions, TABLE_LAYOUTS } from '../model/import-options';
import { MISSING_COST_RULES, type Scenario } from '../model/scenario';
import * as values from './values';

export interface DataFlags extends Omit<ImportOptions, 'unitsFile'> {
  units?: string;
  region?: string;
}

export interface ScenarioFlags
  extends Partial<Pick<Scenario, 'objectives' | 'requireTargets' | 'missingCost'>> {
  target?: values.Targets;
  cost?: string;
  costColumn?: string;
  attribute?: string[];
  lockedIn?: string[];
  lockedOut?: string[];
  run?: number;
}

const choice = (flags: string, description: string, choices: readonly string[]): Option =>
  new Option(flags, description).choices(choices);

export function addDataFlags(command: Command): Command {
  return command
    .option('--units <file>', 'a table or polygons that give units their place and attributes')
    .option(
      '--cell-size <degrees>',
      'the size of cells (default: inferred, or 0.5 for points)',
      values.degrees,
    )
    .addOption(
      new Option('--bbox <w,s,e,n>', 'keep the units whose centres are in this box')
        .argParser(values.box)
        .conflicts('region'),
    )
    .option('--region <file|name>', 'keep the units in these polygons, this country or this state')
    .option('--threshold <x>', 'count values from this one up as presence', values.anyNumber)
    .addOption(choice('--layout <layout>', 'the shape of a table', TABLE_LAYOUTS))
    .option('--lon-column <name>', 'the column of longitudes')
    .option('--lat-column <name>', 'the column of latitudes')
    .option('--id-column <name>', 'the column of unit or population ids')
    .option('--feature-column <name>', 'the column or field that names the species')
    .option('--amount-column <name>', 'the column of amounts')
    .option('--attribute-columns <list>', 'columns of a wide table that are not species', values.list)
    .option('--units-id-column <name>', 'the column or field of --units that holds the ids')
    .option('--part <name>', 'which file of a zip, sheet of a workbook or layer of a GeoPackage')
    .addOption(choice('--encoding <name>', 'the encoding of text', ENCODINGS))
    .addOption(choice('--decimal <mark>', 'the decimal mark', ['.', ',']))
    .option('--crs <system>', 'the coordinate system of a file that states none, such as EPSG:4326');
}

export function addScenarioFlags(command: Command): Command {
  return command
    .option(
      '--objectives <list>',
      'two to six of units, area, cost, missing, shortfall, boundary, min:COLUMN, max:COLUMN, zero:COLUMN (default: units,missing)',
      values.objectives,
    )
    .option(
      '--target <target>',
      'an amount (default: 1), a share such as 17%, range-size, or a table; give it twice for a rule and a table',
      values.targets,
    )
    .option('--require-targets', 'admit only plans that meet every target')
    .option('--no-require-targets', 'undo that in a project')
    .option('--cost <file|column>', 'the cost of each unit')
    .option('--cost-column <name>', 'which column, field or band of the --cost file')
    .addOption(choice('--missing-cost <rule>', 'for units with no cost (default: mean)', MISSING_COST_RULES))
    .option('--attribute <file>', 'add attributes, such as people or water (repeatable)', values.repeated)
    .option('--locked-in <file>', 'units that every plan holds (repeatable)', values.repeated)
    .option('--locked-out <file>', 'units that no plan holds (repeatable)', values.repeated)
    .option('--run <n>', 'in a project, take the scenario of this run', values.whole(1, 2 ** 31));
}

export function addSearchFlags(command: Command): Command {
  return command
    .addOption(choice('--algorithm <name>', 'the search (default: hybrid)', ALGORITHMS))
    .option('--time <seconds>', 'the limit for search and proof together', values.positive)
    .option(
      '--generations <n>',
      'the limit in generations; without --time, a seed repeats exactly',
      values.whole(0, 2 ** 31),
    )
    .option('--population <n>', 'plans in each generation', values.whole(2, 100_000))
    .option('--crossover <p>', 'the chance of crossover', values.probability)
    .option('--mutation <p>', 'the chance of mutation', values.probability)
    .option('--seed <n>', 'the seed of the random numbers', values.whole(0, 2 ** 32 - 1))
    .option('--threads <n>', 'threads for the search (default: all cores)', values.whole(1, 256));
}
