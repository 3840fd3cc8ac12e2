import { RULE_SUBJECTS, type Rule } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Callout } from '../../ui/callout.tsx';
import { Card } from '../../ui/card.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import type { Dictionary } from '../editing/names.ts';
import { UndoButtons } from '../editing/undo-buttons.tsx';
import type { Edit } from '../editing/use-edit.ts';
import { type RuleSetContent, ruleText } from './content.ts';
import { Costs } from './costs.tsx';
import { Matrix } from './matrix/matrix.tsx';
import { RuleList } from './rule-list.tsx';

interface RulesTabProps {
  edit: Edit<RuleSetContent>;
  canEdit: boolean;
  dictionary: Dictionary;
  /** The saved rules that a run found in conflict. Each stays marked until it is changed. */
  conflicting: readonly Rule[];
}

export function RulesTab({ edit, canEdit, dictionary, conflicting }: RulesTabProps): ReactElement {
  const t = useTranslations('ruleSets');
  const [subject, setSubject] = useSearchParam('matrix', conflicting.at(0)?.on ?? 'colour', RULE_SUBJECTS);
  const texts = new Set(conflicting.map(ruleText));
  const atFault = new Set(
    texts.size > 0
      ? edit.content.rules.flatMap((rule, index) => (texts.has(ruleText(rule)) ? index : []))
      : [],
  );
  return (
    <>
      {conflicting.length > 0 && (
        <Callout tone="warning">{t('atFault', { count: conflicting.length })}</Callout>
      )}
      <div className="grid items-start gap-4 xl:grid-cols-[minmax(0,2fr)_minmax(38rem,3fr)]">
        <div className="flex min-w-0 flex-col gap-4">
          <RuleList edit={edit} canEdit={canEdit} dictionary={dictionary} atFault={atFault} />
          <Costs edit={edit} canEdit={canEdit} />
        </div>
        <Card
          flush
          title={t(`matrix.title.${subject}`)}
          description={t('matrix.hint')}
          actions={
            <>
              {canEdit && <UndoButtons undo={edit.undo} redo={edit.redo} />}
              <Segmented
                label={t('matrix.of')}
                value={subject}
                onChange={setSubject}
                options={RULE_SUBJECTS.map((value) => ({ value, label: t(`rule.subject.${value}`) }))}
              />
            </>
          }
        >
          <Matrix
            key={subject}
            subject={subject}
            edit={edit}
            canEdit={canEdit}
            names={dictionary[subject]}
            atFault={atFault}
          />
        </Card>
      </div>
    </>
  );
}
