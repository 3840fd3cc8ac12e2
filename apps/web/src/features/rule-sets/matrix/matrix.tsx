import { nameKey, type RuleSubject } from '@paintloop/model';
import { Grid3x3, SearchX, X } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { type KeyboardEvent, type ReactElement, useMemo, useRef, useState } from 'react';
import { usePlant } from '../../../shell/plant.tsx';
import { Button, ButtonLink } from '../../../ui/button.tsx';
import { cn } from '../../../ui/cn.ts';
import { Checkbox, SearchInput } from '../../../ui/input.tsx';
import { KeyHelp } from '../../../ui/key-help.tsx';
import { Segmented } from '../../../ui/segmented.tsx';
import { EmptyState } from '../../../ui/states.tsx';
import type { Names } from '../../editing/names.ts';
import { undoByKey } from '../../editing/undo-buttons.tsx';
import type { Edit } from '../../editing/use-edit.ts';
import type { RuleSetContent } from '../content.ts';
import { CostInput } from '../cost-input.tsx';
import { type CellLook, MatrixGrid } from './matrix-grid.tsx';
import { StepPanel } from './step-panel.tsx';
import { allowStep, forbidStep, type Step, withCost } from './steps.ts';
import { useSteps } from './use-steps.ts';

/** What a click on a cell does. */
type Tool = 'forbid' | 'cost' | 'look';

const TOOLS: Record<RuleSubject, Tool[]> = {
  colour: ['forbid', 'cost', 'look'],
  category: ['forbid', 'look'],
};
const SEARCH_FROM_NAMES = 16;

interface MatrixProps {
  subject: RuleSubject;
  edit: Edit<RuleSetContent>;
  canEdit: boolean;
  names: Names;
  /** Places in the edited list of rules. */
  atFault: ReadonlySet<number>;
}

export function Matrix({ subject, edit, canEdit, names, atFault }: MatrixProps): ReactElement {
  const t = useTranslations('ruleSets.matrix');
  const words = useTranslations();
  const locale = useLocale();
  const { path } = usePlant();
  const { rules, changeover } = edit.content;
  const { names: all, mentioned, decide } = useSteps(edit.content, subject, names);
  const compact = useMemo(
    () => new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 3 }),
    [locale],
  );

  const [tool, setTool] = useState<Tool>(canEdit ? 'forbid' : 'look');
  const [search, setSearch] = useState({ from: '', to: '', onlyMentioned: false });
  const [chosen, setChosen] = useState<Step>();
  const [hovered, setHovered] = useState<Step>();
  const grid = useRef<HTMLDivElement>(null);
  const costField = useRef<HTMLInputElement>(null);

  const [froms, tos] = useMemo(
    () =>
      [search.from, search.to].map((text) =>
        all.filter(
          (name) =>
            (!search.onlyMentioned || mentioned.has(name)) &&
            (!text || nameKey(name).includes(nameKey(text))),
        ),
      ),
    [all, mentioned, search],
  );
  const active: Step = {
    on: subject,
    from: chosen && froms.includes(chosen.from) ? chosen.from : froms[0],
    to: chosen && tos.includes(chosen.to) ? chosen.to : (tos.find((name) => name !== froms[0]) ?? tos[0]),
  };
  const shown = hovered ?? active;
  const decision = decide(shown.from, shown.to);
  const hasCost = ({ from, to }: Step): boolean => subject === 'colour' && from !== to;

  function toggle(step: Step): void {
    const change = decide(step.from, step.to).forbiddenBy.length > 0 ? allowStep : forbidStep;
    edit.update({ rules: change(rules, step, names.spell) });
  }

  function setCost(cost: number | null): void {
    edit.update({ changeover: withCost(changeover, active, cost, names.spell) });
  }

  function typeCost(): void {
    costField.current?.focus();
    costField.current?.select();
  }

  function click(step: Step): void {
    setChosen(step);
    if (!canEdit) return;
    if (tool === 'forbid') toggle(step);
    // The field shows this cell's cost only after the next render.
    if (tool === 'cost' && hasCost(step)) requestAnimationFrame(typeCost);
  }

  function press(event: KeyboardEvent): void {
    const { key } = event;
    if (!canEdit || undoByKey(event, edit) || event.ctrlKey || event.metaKey) return;
    if (key === ' ' || key.toLowerCase() === 'x') {
      event.preventDefault();
      toggle(active);
    } else if (hasCost(active) && (key === 'Delete' || key === 'Backspace')) {
      setCost(null);
    } else if (hasCost(active) && /^[\d.]$/.test(key)) {
      // The digit itself then lands in the field.
      typeCost();
    }
  }

  function lookOf(from: string, to: string): CellLook {
    const { forbiddenBy, limits, cost } = decide(from, to);
    const limitedBy = limits.map(({ index }) => index);
    const marked =
      [...forbiddenBy, ...limitedBy].some((index) => atFault.has(index)) && 'inset-ring-2 inset-ring-warning';
    if (forbiddenBy.length > 0) {
      return {
        label: t('cell.forbidden', { from, to }),
        content: <X className="size-4" strokeWidth={2.5} />,
        className: cn('bg-danger-soft text-danger', marked),
      };
    }
    return {
      label: cost === undefined ? t('cell.allowed', { from, to }) : t('cell.cost', { from, to, cost }),
      content:
        limits.length > 0
          ? `≤${compact.format(Math.min(...limits.map(({ limit }) => limit)))}`
          : cost !== undefined && compact.format(cost),
      className: cn(
        from === to && 'bg-sunken text-muted',
        cost !== undefined && 'bg-info-soft font-medium text-info',
        marked,
      ),
    };
  }

  if (all.length === 0) {
    return (
      <EmptyState
        icon={Grid3x3}
        title={t(`none.${subject}`)}
        description={t('noneHint')}
        actions={<ButtonLink href={path('catalogue')}>{t('toCatalogue')}</ButtonLink>}
      />
    );
  }

  const isSearchable = all.length >= SEARCH_FROM_NAMES;
  return (
    <>
      <div
        className={cn(
          'flex flex-wrap items-center gap-2 border-b px-4 py-2',
          !canEdit && !isSearchable && 'hidden',
        )}
      >
        {canEdit && (
          <div className="mr-auto flex items-center gap-2">
            <span className="text-muted">{t('tool.label')}</span>
            <Segmented
              label={t('tool.label')}
              value={tool}
              onChange={setTool}
              options={TOOLS[subject].map((value) => ({ value, label: t(`tool.${value}`) }))}
            />
          </div>
        )}
        {isSearchable &&
          (['from', 'to'] as const).map((side) => (
            <SearchInput
              key={side}
              label={t(side)}
              className="w-28"
              value={search[side]}
              onChange={(text) => setSearch({ ...search, [side]: text })}
            />
          ))}
        {isSearchable && (
          <Checkbox
            label={t('onlyMentioned')}
            checked={search.onlyMentioned}
            onChange={(onlyMentioned) => setSearch({ ...search, onlyMentioned })}
          />
        )}
      </div>
      {froms.length === 0 || tos.length === 0 ? (
        <div className="h-64">
          <EmptyState icon={SearchX} title={words('common.noMatches')} />
        </div>
      ) : (
        <>
          <StepPanel step={shown} decision={decision} rules={rules} defaultCost={changeover.default}>
            {canEdit && subject === 'colour' && (
              <CostInput
                ref={costField}
                aria-label={t('cost')}
                className={cn('w-20 shrink-0', !hasCost(shown) && 'opacity-0')}
                readOnly={!hasCost(shown)}
                tabIndex={hasCost(shown) ? 0 : -1}
                placeholder={t('cost')}
                value={decision.cost ?? null}
                onChange={setCost}
                onKeyDown={({ key }) => (key === 'Enter' || key === 'Escape') && grid.current?.focus()}
              />
            )}
            {canEdit && (
              <Button onClick={() => toggle(shown)}>
                {t(decision.forbiddenBy.length > 0 ? 'allow' : 'forbid')}
              </Button>
            )}
          </StepPanel>
          <MatrixGrid
            ref={grid}
            subject={subject}
            froms={froms}
            tos={tos}
            active={active}
            shown={shown}
            lookOf={lookOf}
            onActive={setChosen}
            // While a cost is typed, the panel must stay with its cell.
            onHover={(step) => setHovered(document.activeElement === costField.current ? undefined : step)}
            onClick={click}
            onKeyDown={press}
          />
        </>
      )}
      {canEdit && (
        <KeyHelp
          keys={[
            ['← ↑ ↓ →', t('keys.move')],
            ['X', t('tool.forbid')],
            ...(subject === 'colour'
              ? ([
                  ['0–9', t('tool.cost')],
                  ['Del', t('keys.default')],
                ] as const)
              : []),
          ]}
        />
      )}
    </>
  );
}
