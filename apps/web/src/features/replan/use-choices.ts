import { useDraft } from '../../drafts/use-draft.ts';
import type { graphql } from '../../graphql/graphql.ts';
import { useSearchParam } from '../../ui/use-search-param.ts';
import type { Timing } from './from-line-address.ts';

export type FromLineInput = NonNullable<ReturnType<typeof graphql.scalar<'FromLineInput'>>>;

/** Null leaves a choice to the line, its orders and their rule set. */
export interface Choices {
  addOrderIds: string[];
  leaveOutOrderIds: string[];
  ruleSetId: string | null;
  frozenSkids: number | null;
  laps: number | null;
  changeLittle: boolean;
  fixtureChangeCost: number | null;
}

export interface ChoicesDraft {
  choices: Choices;
  update: (fields: Partial<Choices>) => void;
  /** Absent while nothing has been chosen. */
  reset?: () => void;
}

/**
 * The planner's choices, which stay while a result is looked at and tried again.
 * @param lists Names the lists that are on the line. The choices lapse when one of them changes.
 */
export function useChoices(lineId: string, when: Timing, lists: string): ChoicesDraft {
  const [linked, setLinked] = useSearchParam('order', '');
  const usual: Choices = {
    addOrderIds: [],
    leaveOutOrderIds: [],
    ruleSetId: null,
    frozenSkids: null,
    laps: null,
    changeLittle: when === 'NOW',
    fixtureChangeCost: null,
  };
  const draft = useDraft(`from-line:${lineId}:${when}`, { lists, choices: usual });
  const kept = draft.value.lists === lists ? draft.value.choices : usual;
  const choices = linked
    ? {
        ...kept,
        addOrderIds: [...new Set([...kept.addOrderIds, linked])],
        leaveOutOrderIds: kept.leaveOutOrderIds.filter((id) => id !== linked),
      }
    : kept;

  function update(fields: Partial<Choices>): void {
    draft.set({ lists, choices: { ...choices, ...fields } });
    if (fields.addOrderIds) setLinked('');
  }

  function reset(): void {
    draft.discard();
    setLinked('');
  }

  return { choices, update, reset: JSON.stringify(choices) === JSON.stringify(usual) ? undefined : reset };
}
