// What each command accepts. Nothing from a window reaches a command without passing here.
import { z } from 'zod';
import { ALGORITHMS } from '../model/front';
import type { Shape } from '../model/geometry';
import { ENCODINGS, TABLE_LAYOUTS } from '../model/import-options';
import { LANGUAGES } from '../model/messages/catalogue';
import { EXPORT_FORMATS, type ExportFormat } from '../model/proposal';
import { isObjectiveName, MISSING_COST_RULES, type ObjectiveName } from '../model/scenario';
import type { CommandInput, CommandName } from './contract';

const nothing = z.null();
const index = z.int().nonnegative();
const amount = z.number().nonnegative();
const share = z.number().min(0).max(1);
const text = z.string().max(10_000);
const units = z.instanceof(Int32Array);
const file = z.object({ token: z.string(), name: z.string() });
const files = z.array(file).min(1);
const objective = z.custom<ObjectiveName>((name) => typeof name === 'string' && isObjectiveName(name));
const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-360).max(360);
const box = z.object({ west: longitude, south: latitude, east: longitude, north: latitude });
const shape: z.ZodType<Shape> = z.array(z.array(z.array(z.tuple([z.number(), z.number()]))));

const importOptions = z
  .object({
    unitsIdColumn: text,
    cellSize: z.number().positive().max(180),
    threshold: z.number(),
    bbox: box,
    layout: z.enum(TABLE_LAYOUTS),
    lonColumn: text,
    latColumn: text,
    idColumn: text,
    featureColumn: text,
    amountColumn: text,
    attributeColumns: z.array(text),
    scenarioColumns: z.array(text),
    part: text,
    encoding: z.enum(ENCODINGS),
    decimal: z.enum(['.', ',']),
    crs: text,
  })
  .partial()
  .optional();
const openRequest = z.object({ files, unitsFile: file.optional(), options: importOptions });

const scenario = z.object({
  objectives: z.array(objective).min(1),
  target: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('amount'), amount }),
    z.object({ kind: z.literal('share'), share }),
    z.object({
      kind: z.literal('range-size'),
      smallKm2: z.number().positive(),
      smallShare: share,
      largeKm2: z.number().positive(),
      largeShare: share,
    }),
    z.object({ kind: z.literal('stated') }),
  ]),
  featureTargets: z.array(
    z.object({
      feature: text,
      amount: amount.optional(),
      share: share.optional(),
      weight: amount.optional(),
    }),
  ),
  requireTargets: z.boolean(),
  cost: text.nullable(),
  missingCost: z.enum(MISSING_COST_RULES),
  region: z
    .discriminatedUnion('kind', [
      z.object({ kind: z.literal('box'), box }),
      z.object({ kind: z.literal('shapes'), name: text, shapes: z.array(shape) }),
    ])
    .nullable(),
  lockedIn: units,
  lockedOut: units,
});

const searchOptions = z
  .object({
    algorithm: z.enum(ALGORITHMS),
    time: z.number().positive(),
    generations: index,
    population: z.int().min(2).max(100_000),
    crossover: share,
    mutation: share,
    seed: z.int(),
    threads: z.int().min(1).max(256),
  })
  .partial();

const plan = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('front'), run: index, point: index, alternative: index }),
  z.object({ kind: z.literal('star'), id: index }),
  z.object({ kind: z.literal('draft') }),
]);

const shortcut = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('all-targets') }),
  z.object({ kind: z.literal('best') }),
  z.object({ kind: z.literal('knee') }),
  z.object({ kind: z.literal('budget'), objective, limit: z.number() }),
  z.object({ kind: z.literal('share'), share }),
]);

export const INPUTS: { [Name in CommandName]: z.ZodType<CommandInput<Name>> } = {
  state: nothing,
  dataset: nothing,
  study: nothing,
  run: z.object({ run: index }),
  open: openRequest,
  openExample: z.object({ example: z.enum(['baru', 'simulated']) }),
  previewImport: openRequest,
  acceptImport: nothing,
  cancel: nothing,
  close: nothing,
  changeScenario: z.object({ change: scenario.partial() }),
  addLayer: z.object({
    role: z.enum(['cost', 'attribute', 'locked-in', 'locked-out', 'region', 'targets']),
    files,
    options: importOptions,
  }),
  restoreScenario: z.object({ run: index }),
  solve: z.object({ options: searchOptions, from: index.optional() }),
  stop: nothing,
  deleteRun: z.object({ run: index }),
  shortcut: z.object({ run: index, shortcut }),
  diverseAlternatives: z.object({ run: index, point: index, count: index }),
  irreplaceability: z.object({ plan: plan.nullable() }),
  unitInsight: z.object({ plan, unit: index }),
  replacementCost: z.object({ plan, unit: index }),
  suggest: z.object({ plan: plan.nullable(), costWeight: amount }),
  edit: z.object({
    plan: plan.nullable(),
    action: z.enum(['add', 'remove', 'lock-in', 'lock-out', 'unlock']),
    units,
    reason: text.optional(),
  }),
  discardDraft: nothing,
  importPlan: z.object({ files }),
  star: z.object({ plan, name: text }),
  renameStar: z.object({ star: index, name: text }),
  unstar: z.object({ star: index }),
  setReason: z.object({ entry: index, reason: text }),
  undo: nothing,
  redo: nothing,
  save: z.object({ file: file.optional() }),
  recover: nothing,
  discardRecovery: nothing,
  export: z.object({
    plan,
    format: z.enum(Object.keys(EXPORT_FORMATS) as ExportFormat[]),
    reserves: z.boolean().optional(),
    language: z.enum(LANGUAGES),
    file,
  }),
  savePicture: z.object({ png: z.instanceof(Uint8Array), file }),
};
