import { cutText, LIMITS, PRICES } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { DataTable } from '../../ui/data-table.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, Select } from '../../ui/input.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { toast } from '../../ui/toast.tsx';
import { useReloadOnConflict } from '../editing/use-reload-on-conflict.ts';
import { ImportDialog } from '../imports/import-dialog.tsx';
import { NewNames, newNameFragment } from '../imports/new-names.tsx';
import { readingFragment } from '../imports/reading.tsx';
import { Section } from '../imports/section.tsx';
import { nameFrom, type SheetInput, usePreview, useSheet } from '../imports/use-sheet.ts';
import { useRuleSetActions } from './use-rule-set-actions.ts';

const previewQuery = graphql(
  `
    query PreviewRuleImport($plantId: ID!, $source: SheetInput!) {
      preview: previewRuleImport(plantId: $plantId, source: $source) {
        reading {
          ...Reading
        }
        newNames {
          ...NewName
        }
        matrixOf
        defaultCost
        fixtureChangeCost
        lateCost
        holdingCost
        rushPriority
        costCount
        costs {
          from
          to
          cost
        }
        rules {
          sentence
        }
      }
    }
  `,
  [readingFragment, newNameFragment],
);

const importRuleSet = graphql(
  `
    mutation ImportRuleSet($plantId: ID!, $name: String!, $source: SheetInput!) {
      importRuleSet(plantId: $plantId, name: $name, source: $source) {
        __typename
        ...Failure
        ... on RuleSet {
          id
        }
      }
    }
  `,
  [failureFragment],
);

const importIntoRuleSet = graphql(
  `
    mutation ImportIntoRuleSet($id: ID!, $baseVersion: Int!, $source: SheetInput!, $replace: Boolean!, $note: String) {
      importIntoRuleSet(id: $id, baseVersion: $baseVersion, source: $source, replace: $replace, note: $note) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

const LIST_FIELDS = ['RULE_NAME', 'SUBJECT', 'RULE_TYPE', 'FROM', 'TO', 'VALUE'] as const;

interface RuleImportProps {
  /** The rule set to add a version to. Without one, the sheet becomes a new rule set. */
  into?: { id: string; version: number; reload: () => void };
  onClose: () => void;
}

export function RuleImport({ into, onClose }: RuleImportProps): ReactElement {
  const t = useTranslations('ruleSets.import');
  const words = useTranslations();
  const format = useFormat();
  const labels = useLabels();
  const plantId = usePlant().id;
  const sheet = useSheet();
  const query = usePreview(previewQuery, sheet, { plantId });
  const [typed, setTyped] = useState('');
  const [mode, setMode] = useState('add');
  const creating = useAction(importRuleSet, { refresh: false });
  const adding = useAction(importIntoRuleSet);
  useReloadOnConflict(adding.failure, () => into?.reload());
  const { open } = useRuleSetActions();
  const matrixOf = query.data?.preview.matrixOf;
  const fallback = into
    ? t('note', { source: cutText(nameFrom(sheet), 100) || words('imports.pasted') })
    : nameFrom(sheet) || t('pastedName');

  async function store(source: SheetInput): Promise<void> {
    const text = typed.trim() || fallback;
    if (!into) {
      const ruleSet = await creating.run({ plantId, name: text, source });
      if (!ruleSet) return;
      onClose();
      open(ruleSet);
    } else if (
      await adding.run({
        id: into.id,
        baseVersion: into.version,
        source,
        replace: mode === 'replace',
        note: text,
      })
    ) {
      toast(words('common.saved'));
      onClose();
    }
  }

  return (
    <ImportDialog
      title={t(into ? 'intoTitle' : 'title')}
      description={t('description')}
      sheet={sheet}
      templates={['COLOUR_MATRIX', 'CATEGORY_MATRIX']}
      fields={LIST_FIELDS}
      query={query}
      saving={into ? adding : creating}
      onImport={store}
      onClose={onClose}
      settings={
        <div className="grid gap-3 sm:grid-cols-3">
          <Field label={words(into ? 'ruleSets.note' : 'common.name')}>
            <Input
              maxLength={LIMITS.nameLength}
              placeholder={fallback}
              value={typed}
              onChange={({ target }) => setTyped(target.value)}
            />
          </Field>
          {into && (
            <Field label={t('existing')}>
              <Select value={mode} onChange={({ target }) => setMode(target.value)}>
                <option value="add">{t('add')}</option>
                <option value="replace">{t('replace')}</option>
              </Select>
            </Field>
          )}
          {matrixOf && (
            <Field label={words('ruleSets.matrix.of')}>
              <Select
                value={sheet.source?.subject ?? matrixOf}
                onChange={({ target }) => sheet.answer({ subject: target.value as typeof matrixOf })}
              >
                <option value="COLOUR">{words('ruleSets.rule.subject.colour')}</option>
                <option value="CATEGORY">{words('ruleSets.rule.subject.category')}</option>
              </Select>
            </Field>
          )}
        </div>
      }
      summary={({ rules, costCount, defaultCost, ...prices }) => (
        <Stats>
          <Stat label={words('ruleSets.rules')} value={format.number(rules.length)} />
          <Stat label={words('ruleSets.costs.title')} value={format.number(costCount)} />
          {defaultCost !== null && (
            <Stat label={words('ruleSets.history.defaultCost')} value={format.number(defaultCost)} />
          )}
          {PRICES.map(
            (price) =>
              prices[price] !== null && (
                <Stat key={price} label={labels[price]} value={format.number(prices[price])} />
              ),
          )}
        </Stats>
      )}
    >
      {(preview) => (
        <>
          <NewNames names={preview.newNames} sheet={sheet} />
          {preview.rules.length + preview.costCount > 0 && <Sentences preview={preview} />}
        </>
      )}
    </ImportDialog>
  );
}

/** Said in words, a matrix that was filled in the wrong way round gives itself away. */
function Sentences({ preview: { rules, costs } }: ResultOf<typeof previewQuery>): ReactElement {
  const t = useTranslations('ruleSets.import');
  const sentences = [
    ...rules,
    ...costs.map(({ from, to, cost }) => ({ sentence: t('cost', { from, to, cost: String(cost) }) })),
  ];
  return (
    <Section title={t('read')}>
      <DataTable
        label={t('read')}
        rows={sentences}
        maxHeight={260}
        columns={[{ id: 'sentence', header: t('sentence'), cell: ({ sentence }) => sentence }]}
      />
    </Section>
  );
}
