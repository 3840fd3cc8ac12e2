import { describeRule, LIMITS, RULE_SUBJECTS, type Rule, type RuleSubject } from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, useMemo, useState } from 'react';
import { Callout } from '../../ui/callout.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input, NumberInput, Select } from '../../ui/input.tsx';
import type { Dictionary } from '../editing/names.ts';
import { namesInRuleSet, type RuleSetContent } from './content.ts';
import { NamePicker } from './name-picker.tsx';

/** The lists of each type of rule, in the order in which its sentence names them. */
const LISTS = {
  notFollowedBy: ['from', 'to'],
  notAdjacent: ['from', 'to'],
  onlyAfter: ['to', 'from'],
  maxRun: ['from'],
} as const;

/** All types share their fields, so that trying another type loses nothing. */
interface Fields {
  name: string;
  on: RuleSubject;
  type: Rule['type'];
  /** Also the values that `maxRun` limits. */
  from: string[];
  to: string[];
  limit: number | null;
}

function fieldsOf(rule: Rule | undefined): Fields {
  const blank: Fields = { name: '', on: 'colour', type: 'notFollowedBy', from: [], to: [], limit: null };
  return { ...blank, ...rule, ...(rule?.type === 'maxRun' && { from: rule.values ?? [] }) };
}

/** Undefined while something that the rule needs is missing. */
function ruleOf({ name, on, type, from, to, limit }: Fields): Rule | undefined {
  const shared = { ...(name.trim() && { name: name.trim() }), on };
  if (type === 'maxRun')
    return limit ? { ...shared, type, limit, ...(from.length > 0 && { values: from }) } : undefined;
  return to.length > 0 && (from.length > 0 || type === 'onlyAfter')
    ? { ...shared, type, from, to }
    : undefined;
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
  const [fields, setFields] = useState(fieldsOf(rule));
  const [wasRefused, setRefused] = useState(false);
  const update = (changed: Partial<Fields>): void => setFields({ ...fields, ...changed });
  const { on, type } = fields;
  const others = useMemo(() => namesInRuleSet(content, on), [content, on]);
  const result = ruleOf(fields);
  const emptyHints = {
    from: type === 'maxRun' ? 'everyValue' : type === 'onlyAfter' ? 'onlyItself' : 'chooseOne',
    to: 'chooseOne',
  } as const;
  const labels = {
    notFollowedBy: { from: t('list.these'), to: t('list.notFollowedBy') },
    notAdjacent: { from: t('list.these'), to: t('list.notAdjacent') },
    onlyAfter: { to: t('list.these'), from: t('list.onlyAfter') },
    maxRun: { from: t('list.maxRun'), to: '' },
  }[type];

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
            onChange={({ target }) => update({ on: target.value as RuleSubject, from: [], to: [] })}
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
            {(Object.keys(LISTS) as Rule['type'][]).map((each) => (
              <option key={each} value={each}>
                {t(`types.${each}`)}
              </option>
            ))}
          </Select>
        </Field>
        <Field label={t('name')}>
          <Input
            maxLength={LIMITS.nameLength}
            value={fields.name}
            onChange={({ target }) => update({ name: target.value })}
          />
        </Field>
      </div>
      <p className="-mt-2 text-muted text-xs">{t(`hints.${type}`)}</p>
      <div className="flex gap-4 max-sm:flex-col">
        {type === 'maxRun' && (
          <Field label={t('limit')} className="flex-1">
            <NumberInput
              required
              min={1}
              max={LIMITS.skids}
              value={fields.limit}
              onChange={(limit) => update({ limit })}
            />
          </Field>
        )}
        {LISTS[type].map((list) => (
          <NamePicker
            key={on + list}
            label={labels[list]}
            whenEmpty={t(emptyHints[list])}
            subject={on}
            names={dictionary[on]}
            others={others}
            value={fields[list]}
            onChange={(value) => update({ [list]: value })}
          />
        ))}
      </div>
      {result ? (
        <Callout tone="accent">{describeRule(result)[locale]}</Callout>
      ) : (
        <Callout tone={wasRefused ? 'danger' : 'neutral'}>{t('incomplete')}</Callout>
      )}
    </FormDialog>
  );
}
