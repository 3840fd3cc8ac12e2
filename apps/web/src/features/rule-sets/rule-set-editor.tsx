import { byPrice, type Changeover, LIMITS, type Rule } from '@paintloop/model';
import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { failureFragment } from '../../graphql/failure.tsx';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Input } from '../../ui/input.tsx';
import { PageHeader } from '../../ui/page-header.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { toast } from '../../ui/toast.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { ArchivedNotice, ArchiveMenuItem } from '../editing/archiving.tsx';
import { ConflictDialog } from '../editing/conflict-dialog.tsx';
import { MoreMenu } from '../editing/more-menu.tsx';
import { useCopyName } from '../editing/name-dialog.tsx';
import { SaveBar } from '../editing/save-bar.tsx';
import { useAtFault } from '../editing/use-at-fault.ts';
import { dictionaryFragment, useDictionary } from '../editing/use-dictionary.ts';
import { useEdit } from '../editing/use-edit.ts';
import { useReloadOnConflict } from '../editing/use-reload-on-conflict.ts';
import { SheetExportMenu } from '../imports/export-menu.tsx';
import { completeRuleSet, mergeRuleSets, type RuleSetContent } from './content.ts';
import { HistoryTab } from './history/history-tab.tsx';
import { VersionDiff } from './history/version-diff.tsx';
import { RuleImport } from './rule-import.tsx';
import { RulesTab } from './rules-tab.tsx';
import { createRuleSet, useRuleSetActions } from './use-rule-set-actions.ts';

export const ruleSetEditorFragment = graphql(
  `
    fragment RuleSetEditor on RuleSet {
      id
      name
      version
      archivedAt
      workbook: downloadPath(format: XLSX)
      csv: downloadPath(format: CSV)
      currentVersion {
        id
        rules
        changeover
        fixtureChangeCost
        lateCost
        holdingCost
        rushPriority
        createdAt
        author {
          name
        }
      }
      plant {
        ...Dictionary
      }
    }
  `,
  [dictionaryFragment],
);

const updateRuleSet = graphql(
  `
    mutation UpdateRuleSet($id: ID!, $baseVersion: Int!, $input: RuleSetInput!) {
      updateRuleSet(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
        ... on RuleSet {
          version
        }
      }
    }
  `,
  [failureFragment],
);

const TABS = ['rules', 'history'] as const;

export function RuleSetEditor(props: {
  ruleSet: FragmentOf<typeof ruleSetEditorFragment>;
  reload: () => void;
}): ReactElement {
  const t = useTranslations();
  const format = useFormat();
  const plant = usePlant();
  const copyName = useCopyName();
  const ruleSet = readFragment(ruleSetEditorFragment, props.ruleSet);
  const { id, version, currentVersion: current } = ruleSet;
  const dictionary = useDictionary(ruleSet.plant);
  const canEdit = plant.canEdit && !ruleSet.archivedAt;

  const saved: RuleSetContent = {
    name: ruleSet.name,
    rules: current.rules as Rule[],
    changeover: current.changeover as Changeover,
    ...byPrice((price) => current[price]),
  };
  const edit = useEdit(id, { version, content: saved }, canEdit, completeRuleSet);
  const { content } = edit;
  const [atFault, forgetAtFault] = useAtFault('rules');
  const [tab, setTab] = useSearchParam('tab', 'rules', TABS);
  const [note, setNote] = useState('');
  const [dialog, setDialog] = useState<'import' | 'conflict'>();

  const { archiving, open } = useRuleSetActions();
  const saving = useAction(updateRuleSet);
  const copying = useAction(createRuleSet, { refresh: false, toastFailure: true });
  useReloadOnConflict(saving.failure, props.reload);

  async function save(baseVersion = edit.baseVersion): Promise<void> {
    const stored = await saving.run({ id, baseVersion, input: { ...content, note } });
    if (!stored) return;
    edit.settle(stored.version);
    setNote('');
    forgetAtFault();
    toast(t('ruleSets.saved', { number: stored.version }));
  }

  /** The unsaved edit moves to the copy. */
  async function saveCopy(): Promise<void> {
    const copy = await copying.run({
      plantId: plant.id,
      input: { ...content, note, name: copyName(content.name) },
    });
    if (!copy) return;
    edit.discard();
    open(copy);
  }

  /** An import or a restore makes a version on the server, which would leave the edit behind. */
  function isClean(): boolean {
    if (edit.isDirty) toast(t('ruleSets.saveFirst'), { tone: 'warning' });
    return !edit.isDirty;
  }

  const author = current.author?.name;
  return (
    <>
      <PageHeader
        title={content.name}
        back={{ href: plant.path('rule-sets'), label: t('shell.sections.ruleSets') }}
        badges={<Badge>{t('ruleSets.history.version', { number: version })}</Badge>}
        description={t('editing.lastSaved', {
          author: author ?? t('editing.someone'),
          time: format.dateTime(current.createdAt),
        })}
        actions={
          <>
            {plant.canEdit && (
              <MoreMenu
                name={content.name}
                onRename={canEdit ? (name) => edit.update({ name }) : undefined}
                onDuplicate={saveCopy}
              >
                <ArchiveMenuItem record={ruleSet} archiving={archiving} />
              </MoreMenu>
            )}
            {canEdit && (
              <Button icon={Upload} onClick={() => isClean() && setDialog('import')}>
                {t('imports.import')}
              </Button>
            )}
            <SheetExportMenu
              paths={{ workbook: ruleSet.workbook, csv: ruleSet.csv }}
              isDirty={edit.isDirty}
            />
          </>
        }
      />
      <ArchivedNotice record={ruleSet} archiving={archiving} />
      <Tabs
        label={content.name}
        value={tab}
        onChange={setTab}
        tabs={TABS.map((value) => ({ value, label: t(`ruleSets.tabs.${value}`) }))}
      >
        {tab === 'rules' ? (
          <RulesTab
            edit={edit}
            canEdit={canEdit}
            dictionary={dictionary}
            conflicting={saved.rules.filter((_, index) => atFault.has(index))}
          />
        ) : (
          <HistoryTab id={id} canEdit={canEdit} isClean={isClean} />
        )}
      </Tabs>
      {edit.isDirty && (
        <SaveBar
          saving={saving}
          conflict={
            edit.isOutdated && { author, at: current.createdAt, onCompare: () => setDialog('conflict') }
          }
          onSave={save}
          onDiscard={edit.discard}
        >
          <Input
            aria-label={t('ruleSets.note')}
            placeholder={t('ruleSets.noteHint')}
            className="w-56"
            maxLength={LIMITS.nameLength}
            value={note}
            onChange={({ target }) => setNote(target.value)}
          />
        </SaveBar>
      )}
      {dialog === 'conflict' && (
        <ConflictDialog
          description={t('ruleSets.conflict', { number: edit.baseVersion })}
          edit={edit}
          merge={mergeRuleSets}
          onCopy={saveCopy}
          onOverwrite={() => save(version)}
          onClose={() => setDialog(undefined)}
        >
          <div className="overflow-clip rounded-lg border">
            <VersionDiff versionId={current.id} against={edit.baseVersion} />
          </div>
        </ConflictDialog>
      )}
      {dialog === 'import' && (
        <RuleImport into={{ id, version, reload: props.reload }} onClose={() => setDialog(undefined)} />
      )}
    </>
  );
}
