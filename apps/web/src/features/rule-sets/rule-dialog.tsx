import {
  buildRule,
  countIn,
  describeRule,
  isCompleteRule,
  LIMITS,
  namesIn,
  namesInRules,
  RULE_SUBJECTS,
  RULE_TYPE_NAMES,
  RULE_TYPES,
  type Rule,
  type RuleColumn,
  type RuleSubject,
} from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, useMemo, useState } from 'react';
import { Callout } from '../../ui/callout.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput, Select } from '../../ui/input.tsx';
import type { Dictionary } from '../editing/names.ts';
import type { RuleSetContent } from './content.ts';
import { NamePicker } from './name-picker.tsx';

/** All types share their fields, so that trying another type loses nothing. */
interface Draft {
  name: string;
  on: RuleSubject;
  type: Rule['type'];
  /** By column, where the like lists of different types meet. */
  lists: Partial<Record<RuleColumn, string[]>>;
  counts: Partial<Record<string, number | null>>;
}

function draftOf(rule: Rule | undefined): Draft {
  if (!rule) return { name: '', on: 'colour', type: RULE_TYPE_NAMES[0], lists: {}, counts: {} };
  const draft: Draft = { name: rule.name ?? '', on: rule.on, type: rule.type, lists: {}, counts: {} };
  for (const field of RULE_TYPES[rule.type].fields) {
    if (field.kind === 'count') draft.counts[field.key] = countIn(rule, field);
    else draft.lists[field.column] = namesIn(rule, field);
  }
  return draft;
}

/** Undefined while something that the rule needs is missing. */
function ruleOf({ name, on, type, lists, counts }: Draft): Rule | undefined {
  const rule = buildRule({ name: name.trim(), on, type }, (field) => {
    if (field.kind === 'count') return counts[field.key] ?? undefined;
    const names = lists[field.column] ?? [];
    return field.optional && names.length === 0 ? undefined : names;
  });
  return isCompleteRule(rule) ? rule : undefined;
}

interface RuleDialogProps {
  /** Absent for a new rule. */
  rule: Rule | undefined;
  content: RuleSetContent;
  dictionary: Dictionary;
  onSubmit: (rule: Rule) => void;
  onClose: () => void;
}

export function RuleDialog({ rule, content, dictionary, onSubmit, onClose }: RuleDialogProps): ReactElement {
  const t = useTranslations('ruleSets.rule');
  const locale = useLocale();
  const [draft, setDraft] = useState(draftOf(rule));
  const [wasRefused, setRefused] = useState(false);
  const update = (changed: Partial<Draft>): void => setDraft({ ...draft, ...changed });
  const { on, type, lists, counts } = draft;
  const { hint, fields } = RULE_TYPES[type];
  const asked = [...fields.filter(({ leads }) => leads), ...fields.filter(({ leads }) => !leads)];
  const others = useMemo(() => namesInRules(content, on), [content, on]);
  const result = ruleOf(draft);

  return (
    <FormDialog
      title={t(rule ? 'edit' : 'add')}
      size="lg"
      submitLabel={t(rule ? 'apply' : 'add')}
      onSubmit={() => (result ? onSubmit(result) : setRefused(true))}
      onClose={onClose}
    >
      <div className="grid gap-4 sm:grid-cols-3">
        <Field label={t('on')}>
          <Select
            value={on}
            onChange={({ target }) => update({ on: target.value as RuleSubject, lists: {} })}
          >
            {RULE_SUBJECTS.map((subject) => (
              <option key={subject} value={subject}>
                {t(`subject.${subject}`)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={t('type')}>
          <Select value={type} onChange={({ target }) => update({ type: target.value as Rule['type'] })}>
            {RULE_TYPE_NAMES.map((each) => (
              <option key={each} value={each}>
                {RULE_TYPES[each].label[locale]}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={t('name')}>
          <Input
            maxLength={LIMITS.nameLength}
            value={draft.name}
            onChange={({ target }) => update({ name: target.value })}
          />
        </Field>
      </div>
      <p className="-mt-2 text-muted text-xs">{hint[locale]}</p>
      <div className="flex gap-4 max-sm:flex-col">
        {asked.map((field) =>
          field.kind === 'count' ? (
            <Field key={field.key} label={field.label[locale]} className="flex-1">
              <NumberInput
                required
                min={1}
                max={field.largest ?? LIMITS.skids}
                value={counts[field.key] ?? null}
                onChange={(count) => update({ counts: { ...counts, [field.key]: count } })}
              />
            </Field>
          ) : (
            <NamePicker
              key={on + field.column}
              label={field.label[locale]}
              whenEmpty={field.whenEmpty?.[locale] ?? t('chooseOne')}
              subject={on}
              names={dictionary[on]}
              others={others}
              value={lists[field.column] ?? []}
              onChange={(names) => update({ lists: { ...lists, [field.column]: names } })}
            />
          ),
        )}
      </div>
      {result ? (
        <Callout tone="accent">{describeRule(result)[locale]}</Callout>
      ) : (
        <Callout tone={wasRefused ? 'danger' : 'neutral'}>{t('incomplete')}</Callout>
      )}
    </FormDialog>
  );
}
