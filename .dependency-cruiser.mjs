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

/** The server's features, lowest first. Each may import those of earlier rows, so no two import each other. */
const FEATURES = [
  ['audit'],
  ['archive', 'plants'],
  ['access', 'catalogue', 'lines', 'rule-sets'],
  ['orders'],
  ['runs'],
  ['line-log'],
  ['from-line'],
  ['releases', 'reporting', 'sheets', 'station', 'studies', 'worker'],
  ['activity', 'example'],
];
const SERVER = '^apps/api/src/';
const folderOf = (feature) => `${SERVER}features/${feature}/`;

const serverLayers = [
  {
    name: 'platform-knows-no-feature',
    from: { path: `${SERVER}platform/` },
    to: { path: SERVER, pathNot: `${SERVER}platform/` },
  },
  ...FEATURES.flatMap((row, level) =>
    row.map((feature) => ({
      name: `${feature}-imports-only-what-is-beneath-it`,
      from: { path: folderOf(feature) },
      to: {
        path: SERVER,
        pathNot: [`${SERVER}platform/`, ...[feature, ...FEATURES.slice(0, level).flat()].map(folderOf)],
      },
    })),
  ),
  {
    name: 'server-code-belongs-to-a-layer',
    from: {},
    to: {
      path: SERVER,
      pathNot: [`${SERVER}(platform/|app/|index\\.ts$)`, ...FEATURES.flat().map(folderOf)],
    },
  },
  { name: 'no-cycles-in-the-server-even-of-types', from: { path: SERVER }, to: { circular: true } },
];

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
    ...serverLayers.map((rule) => ({ ...rule, severity: 'error' })),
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
