import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { useAction } from '../../graphql/use-action.ts';
import { useViewer } from '../../shell/viewer.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';

const updateProfile = graphql(
  `
    mutation UpdateProfile($name: String!) {
      updateProfile(name: $name) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

export function ChangeNameDialog({ onClose }: { onClose: () => void }): ReactElement {
  const t = useTranslations();
  const save = useAction(updateProfile);
  const [name, setName] = useState(useViewer().name);
  return (
    <FormDialog
      size="sm"
      title={t('auth.changeName')}
      submitLabel={t('common.save')}
      pending={save.pending}
      onSubmit={async () => (await save.run({ name })) && onClose()}
      onClose={onClose}
    >
      <Field label={t('auth.yourName')} error={save.faultAt('name')}>
        <Input required autoComplete="name" value={name} onChange={({ target }) => setName(target.value)} />
      </Field>
      <FailureNotice failure={save.failure} fields={['name']} />
    </FormDialog>
  );
}
