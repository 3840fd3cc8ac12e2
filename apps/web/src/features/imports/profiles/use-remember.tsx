import { cutText, LIMITS, nameKey } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { type Failure, failureFragment } from '../../../graphql/failure.tsx';
import { graphql } from '../../../graphql/graphql.ts';
import { useAction } from '../../../graphql/use-action.ts';
import { usePlant } from '../../../shell/plant.tsx';
import { Checkbox, Input } from '../../../ui/input.tsx';
import { nameFrom, type Sheet } from '../use-sheet.ts';
import type { NamedProfile } from './profile-choice.tsx';
import { type ProfileContent, updateProfile, useProfiles } from './use-profiles.ts';

const createProfile = graphql(
  `
    mutation CreateImportProfile($plantId: ID!, $name: String!, $content: JSON!) {
      createImportProfile(plantId: $plantId, name: $name, content: $content) {
        __typename
        ...Failure
        ... on ImportProfile {
          id
          name
        }
      }
    }
  `,
  [failureFragment],
);

/** The day in a file's name is not tomorrow's. */
const DATE = /[\s_.-]*\d{2,4}[_.-]?\d\d[_.-]?\d\d[\d\s_.-]*$/;

interface Answered {
  sheet: Sheet;
  /** What would be saved; absent when the planner has answered nothing, or the file cannot be read yet. */
  content: ProfileContent | undefined;
  applied: NamedProfile | null;
  setAside: NamedProfile | null | undefined;
}

interface Remembering {
  offer: ReactNode;
  pending: boolean;
  failure: Failure | undefined;
  /** Saves the answers if they are wanted. False when that was refused. */
  save: () => Promise<boolean>;
}

/** Offers to keep the answers as a new profile, or in the one that the file already has. */
export function useRemember({ sheet, content, applied, setAside }: Answered): Remembering {
  const t = useTranslations('imports.profiles');
  const plantId = usePlant().id;
  const taken = new Set(useProfiles().map(({ name }) => nameKey(name)));
  const [creating, updating] = [useAction(createProfile), useAction(updateProfile)];
  const [typed, setTyped] = useState('');
  const [tick, setTick] = useState<{ about: string | undefined; isOn: boolean }>();
  // The import may fail after the profile is saved, and be tried again.
  const [created, setCreated] = useState<NamedProfile>();
  if (created && !sheet.source) setCreated(undefined);

  const existing = applied ?? setAside ?? created;
  // Whoever sets a profile aside may mean it for this file only.
  const about = setAside?.id;
  const isOn = tick && tick.about === about ? tick.isOn : !setAside;
  const stem = cutText(nameFrom(sheet).replace(DATE, ''), 100).trim() || t('defaultName');
  let freeName = stem;
  for (let number = 2; taken.has(nameKey(freeName)); number++) freeName = `${stem} (${number})`;

  async function save(): Promise<boolean> {
    creating.reset();
    updating.reset();
    if (!content || !isOn) return true;
    if (existing) return (await updating.run({ id: existing.id, content })) !== undefined;
    const profile = await creating.run({ plantId, name: typed.trim() || freeName, content });
    setCreated(profile);
    return profile !== undefined;
  }

  const offer = content && (
    <div className="flex w-full flex-wrap items-center gap-x-3 gap-y-1">
      <Checkbox
        className="wrap-anywhere"
        label={existing ? t(setAside ? 'replace' : 'update', { name: existing.name }) : t('remember')}
        checked={isOn}
        onChange={(checked) => setTick({ about, isOn: checked })}
      />
      {isOn && !existing && (
        <Input
          aria-label={t('name')}
          className="flex-1 basis-40"
          maxLength={LIMITS.nameLength}
          placeholder={freeName}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
      {isOn && content.headers.length === 0 && <p className="w-full text-muted text-xs">{t('noHeaders')}</p>}
    </div>
  );
  return {
    offer,
    save,
    pending: creating.pending || updating.pending,
    failure: creating.failure ?? updating.failure,
  };
}
