import { LIMITS, type RuleSubject } from '@paintloop/model';
import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Checkbox, SearchInput } from '../../ui/input.tsx';
import type { Names } from '../editing/names.ts';
import { SubjectName } from '../editing/subject-name.tsx';

const MOST_LISTED = 100;

interface NamePickerProps {
  label: string;
  /** What choosing none means, or why it will not do. */
  whenEmpty: string;
  subject: RuleSubject;
  names: Names;
  /** Names to offer beside the catalogue's. */
  others: ReadonlySet<string>;
  value: readonly string[];
  onChange: (value: string[]) => void;
}

/** Picks several colours or categories. A rule may also name one that the catalogue does not have. */
export function NamePicker({
  label,
  whenEmpty,
  subject,
  names,
  others,
  value,
  onChange,
}: NamePickerProps): ReactElement {
  const t = useTranslations('ruleSets.picker');
  const [search, setSearch] = useState('');
  const typed = search.trim();
  const found = names.suggest(typed, [...others, ...value]);
  const chosen = new Set(value.map((name) => names.spell(name)));
  const isChosen = (name: string): boolean => chosen.has(names.spell(name));
  const isNew =
    typed !== '' &&
    typed.length <= LIMITS.nameLength &&
    !found.some((name) => names.spell(name) === names.spell(typed));

  function add(added: readonly string[]): void {
    onChange([...value, ...added.filter((name) => !isChosen(name))]);
    setSearch('');
  }

  function remove(name: string): void {
    onChange(value.filter((other) => names.spell(other) !== names.spell(name)));
  }

  return (
    <fieldset
      className="flex min-w-0 flex-1 flex-col gap-2"
      onKeyDown={(event) => {
        if (
          event.key !== 'Enter' ||
          !typed ||
          event.nativeEvent.isComposing ||
          !(event.target instanceof HTMLInputElement)
        )
          return;
        event.preventDefault();
        add([found[0] ?? typed]);
      }}
    >
      <legend className="mb-1 font-medium">{label}</legend>
      <SearchInput label={t('search')} className="w-full" value={search} onChange={setSearch} />
      <div className="flex h-44 flex-col gap-0.5 overflow-y-auto rounded-md border px-2.5 py-1.5 *:shrink-0">
        {found.slice(0, MOST_LISTED).map((name) => (
          <Checkbox
            key={name}
            label={<SubjectName subject={subject} name={name} />}
            checked={isChosen(name)}
            onChange={(isOn) => (isOn ? onChange([...value, name]) : remove(name))}
          />
        ))}
        {found.length > MOST_LISTED && (
          <p className="text-muted text-xs">{t('more', { count: found.length - MOST_LISTED })}</p>
        )}
        {found.length === 0 && !typed && <p className="text-muted">{t('none')}</p>}
        <div className="flex flex-wrap gap-1.5 py-1 empty:hidden">
          {typed && found.length > 1 && (
            <Button size="sm" onClick={() => add(found)}>
              {t('all', { count: found.length })}
            </Button>
          )}
          {isNew && (
            <Button size="sm" icon={Plus} className="max-w-full" onClick={() => add([typed])}>
              <span className="truncate">{t('add', { name: typed })}</span>
            </Button>
          )}
        </div>
      </div>
      <div className="flex max-h-24 min-h-7 flex-wrap content-start gap-1 overflow-y-auto">
        {[...new Set(value)].map((name) => (
          <Button
            key={name}
            size="sm"
            className="max-w-full font-normal [&_svg]:size-3"
            aria-label={t('remove', { name })}
            onClick={() => remove(name)}
          >
            <SubjectName subject={subject} name={name} />
            <X />
          </Button>
        ))}
        {value.length === 0 && <p className="text-muted text-xs">{whenEmpty}</p>}
      </div>
    </fieldset>
  );
}
