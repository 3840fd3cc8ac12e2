import { counted, fault, type ListFault, type Schedule, type Wording } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { scheduleToday, verdictOn } from '../from-line/line-today.ts';
import { faultNotice, type LineNotice } from '../from-line/notices.ts';
import type { StoredRun } from '../runs/stored-run.ts';
import type { Placement } from './placement.ts';
import { doubtsAbout, moreThanOpen } from './release-warnings.ts';

export interface ReleaseCheck {
  when: Placement['when'];
  refusals: LineNotice[];
  warnings: LineNotice[];
  /** Those of the warnings that must be accepted. */
  grave: LineNotice[];
}

/**
 * Judges the unloaded part of a run behind the line as it is, under today's rules, geometry and stocks.
 * @throws InputError when the run has no valid sequence
 */
export async function checkRelease(
  tx: Transaction,
  run: StoredRun,
  line: Line,
  placement: Placement,
): Promise<ReleaseCheck> {
  const { when, firstNumber } = placement;
  const today = await scheduleToday(tx, run, line);
  const misplaced = otherLapLength(today, line) ?? placement.refusal;
  if (misplaced) return { when, refusals: [misplaced], warnings: [], grave: [] };

  const candidate = { tx, run, line, placement, today };
  const { faults, joins, cautions } = await verdictOn(tx, line, today, placement);
  const badJoins = joins.map((fault) => faultNotice('badJoin', fault, firstNumber, BAD_JOIN));
  const surplus = await moreThanOpen(candidate);
  return {
    when,
    refusals: faults.map((fault) => {
      const { code, lead } = breachOf(fault);
      return faultNotice(code, fault, firstNumber, lead);
    }),
    warnings: [
      ...badJoins,
      ...surplus,
      ...cautions.map((each) => faultNotice(each.code, each, firstNumber, each.lead, each.remedy)),
      ...(await doubtsAbout(candidate)),
    ],
    // Presumed skids are a guess, and must not stop a client that knows nothing of the log.
    grave: [...(placement.isReported ? badJoins : []), ...surplus],
  };
}

const BAD_JOIN: Wording = { en: 'does not fit behind the skids ahead of it', zh: '与前面的滑橇衔接不上' };

function breachOf({ code, rule }: ListFault): { code: string; lead: Wording } {
  if (rule !== undefined)
    return { code: 'breaksRule', lead: { en: "breaks today's rules", zh: '违反现行规则' } };
  return code === 'outOfFixtures'
    ? { code: 'breaksStock', lead: { en: "exceeds today's stock", zh: '超出现有支架库存' } }
    : {
        code: 'breaksGeometry',
        lead: { en: 'does not fit the line as it is now', zh: '与产线现在的设置不符' },
      };
}

function otherLapLength({ problem }: Schedule, { name, skidsPerLap }: Line): LineNotice | undefined {
  if (problem.kind !== 'plan' || skidsPerLap === null || skidsPerLap === problem.line.skidsPerLap)
    return undefined;
  return fault('lineId', 'otherLapLength', {
    en: `The plan has laps of ${counted(problem.line.skidsPerLap, 'skid')}, and ${name} holds ${skidsPerLap}.`,
    zh: `该计划每圈 ${problem.line.skidsPerLap} 个滑橇，而${name}每圈为 ${skidsPerLap} 个。`,
  });
}
