/** Which workspaces each one may import. */
const MAY_IMPORT = {
  'packages/model': [],
  'packages/ga': ['packages/model'],
  'packages/sheets': ['packages/model'],
  'packages/library': ['packages/model', 'packages/ga'],
  'apps/api': ['packages/model', 'packages/ga', 'packages/sheets'],
  'apps/cli': ['packages/model', 'packages/ga', 'packages/sheets', 'apps/api'],
  'apps/web': ['packages/model'],
};
const TESTS = '\\.test\\.tsx?$|/testing/';

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([workspace, allowed]) => ({
      name: `imports-of-${workspace.split('/')[1]}`,
      severity: 'error',
      from: { path: `^${workspace}/` },
      to: {
        path: '^(apps|packages|test|bench|scripts)/',
        pathNot: [`^${workspace}/`, '^test/cases/', ...allowed.map((other) => `^${other}/src/index\\.ts$`)],
      },
    })),
    {
      name: 'model-runs-in-a-browser',
      severity: 'error',
      from: { path: '^packages/model/', pathNot: TESTS },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    exclude: { path: '/\\.next' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
