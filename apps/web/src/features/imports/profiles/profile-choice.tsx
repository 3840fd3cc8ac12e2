import { useTranslations } from 'next-intl';
import { type ReactElement, type ReactNode, useState } from 'react';
import { Button } from '../../../ui/button.tsx';
import { Callout } from '../../../ui/callout.tsx';
import { Field } from '../../../ui/field.tsx';
import { NamedOptions, Select } from '../../../ui/input.tsx';
import type { Sheet } from '../use-sheet.ts';
import { useProfiles } from './use-profiles.ts';

export interface NamedProfile {
  id: string;
  name: string;
}

/** Which profile reads the file. With neither field, it is the one that has the file's headers. */
interface Chosen {
  profileId?: string;
  /** None is applied. This is the one that was, or null. */
  setAside?: NamedProfile | null;
}

interface ProfileChoice extends Chosen {
  choose: (chosen: Chosen) => void;
}

/** A choice holds for one file. */
export function useProfileChoice({ source }: Sheet): ProfileChoice {
  const cells = source?.file ?? source?.text;
  const [made, setMade] = useState<{ cells: typeof cells; chosen: Chosen }>();
  if (made && made.cells !== cells) setMade(undefined);
  return { ...made?.chosen, choose: (chosen) => setMade({ cells, chosen }) };
}

interface ProfileChoiceProps {
  choice: ProfileChoice;
  applied: NamedProfile | null;
}

export function AppliedProfile({ choice: { setAside, choose }, applied }: ProfileChoiceProps): ReactNode {
  const t = useTranslations('imports.profiles');
  const profile = setAside ?? applied;
  if (!profile) return null;
  return (
    <Callout
      tone={setAside ? 'info' : 'success'}
      actions={
        <Button
          size="sm"
          onClick={() => choose(setAside ? { profileId: profile.id } : { setAside: profile })}
        >
          {t(setAside ? 'useAgain' : 'setAside')}
        </Button>
      }
    >
      {t(setAside ? 'notApplied' : 'applied', { name: profile.name })}
    </Callout>
  );
}

const NONE = 'none';

export function ProfileSelect({ choice, applied }: ProfileChoiceProps): ReactElement | null {
  const t = useTranslations('imports');
  const profiles = useProfiles();
  if (profiles.length === 0) return null;
  return (
    <Field label={t('profiles.one')}>
      <Select
        value={choice.setAside === undefined ? (choice.profileId ?? '') : NONE}
        onChange={({ target: { value } }) =>
          choice.choose(value === NONE ? { setAside: applied } : { profileId: value || undefined })
        }
      >
        <option value="">{t('options.automatic')}</option>
        <option value={NONE}>{t('profiles.none')}</option>
        <NamedOptions of={profiles} />
      </Select>
    </Field>
  );
}
