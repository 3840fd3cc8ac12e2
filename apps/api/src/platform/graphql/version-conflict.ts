import { message } from '@paintloop/model';
import { Refusal } from '../refusals.ts';
import { builder } from './builder.ts';
import { ErrorInterface } from './errors.ts';

interface LatestSave {
  name: string;
  version: number;
  savedBy: string | undefined;
  savedAt: Date;
}

export class VersionConflictError extends Refusal {
  readonly latest: LatestSave;

  constructor(latest: LatestSave) {
    const { name, version, savedBy } = latest;
    super(
      message('versionConflict', {
        en: `${savedBy ?? 'Someone else'} saved ${name} as version ${version} while you were editing. Your edit has not been saved.`,
        zh: `在您编辑期间，${savedBy ?? '其他人'}已将${name}保存为第 ${version} 版。您的修改尚未保存。`,
      }),
    );
    this.latest = latest;
  }
}

builder.objectType(VersionConflictError, {
  name: 'VersionConflictError',
  description:
    'Someone saved first, so nothing was changed. Look at their version, then send the edit again with this `version` as `baseVersion`.',
  interfaces: [ErrorInterface],
  fields: (t) => ({
    version: t.int({
      description: 'The version that is stored now.',
      resolve: ({ latest }) => latest.version,
    }),
    savedBy: t.string({
      description: 'The name of the person who saved it.',
      nullable: true,
      resolve: ({ latest }) => latest.savedBy,
    }),
    savedAt: t.field({
      description: 'When it was saved.',
      type: 'DateTime',
      resolve: ({ latest }) => latest.savedAt,
    }),
  }),
});
