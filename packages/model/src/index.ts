export * from './backlog/index.ts';
export * from './blocks.ts';
export * from './calendar/index.ts';
export * from './clock.ts';
export * from './colour-blocks.ts';
export {
  type Caution,
  cautionsBehind,
  type Impossibility,
  impossibilitiesOf,
  inheritedWarnings,
  type OpenSpacing,
  openSpacings,
} from './counting/index.ts';
export * from './cut-text.ts';
export * from './describe-item.ts';
export {
  type EntryNames,
  LOCAL_NAME_OF,
  LOCAL_NAMES,
  type LocalName,
  nameIn,
  otherSpellings,
} from './entry-names.ts';
export { enteredBeside, sequenceAsEntered } from './evaluation/as-entered.ts';
export * from './evaluation/check-result.ts';
export { type Evaluation, evaluate, tidyCost, weightedShortfallOf } from './evaluation/evaluate.ts';
export { type Delivery, outcomeOf, type PartCounts, type PlanOutcome } from './evaluation/outcome.ts';
export { fixtureChangePositions } from './evaluation/plan.ts';
export * from './evaluation/share.ts';
export { timingCostAt } from './evaluation/timing.ts';
export * from './fixtures.ts';
export * from './from-line/index.ts';
export * from './group-by.ts';
export * from './input-error.ts';
export * from './labels.ts';
export * from './least-that.ts';
export * from './limits.ts';
export * from './loaded.ts';
export * from './lots.ts';
export * from './message.ts';
export * from './names.ts';
export * from './replan/index.ts';
export * from './rules/index.ts';
export * from './schema/block.ts';
export * from './schema/changeover.ts';
export { limitFaults } from './schema/consistency.ts';
export * from './schema/fields.ts';
export * from './schema/json-schema.ts';
export * from './schema/line.ts';
export * from './schema/order-row.ts';
export * from './schema/parse-problem.ts';
export * from './schema/parse-with.ts';
export * from './schema/prices.ts';
export * from './schema/problem.ts';
export * from './schema/result.ts';
export * from './schema/rows-and-items.ts';
export * from './schema/settings.ts';
export * from './schema/study.ts';
export { isDueTwice, termFaults } from './schema/term-faults.ts';
export * from './skid-list.ts';
export * from './swatches.ts';
