// Imports point down the list in docs/architecture.md, and only down it.
const TESTS = '\\.test\\.tsx?$|/testing/'
const forbid = (name, from, to) => ({
  name,
  severity: 'error',
  from: { path: `^src/(${from})/`, pathNot: TESTS },
  to,
})
const layers = (names) => ({ path: `^src/(${names})/` })

module.exports = {
  forbidden: [
    forbid('engine-stands-alone', 'engine', layers('design|formats|script|workers|store|ui|cli')),
    forbid('design-points-down', 'design', layers('formats|script|workers|store|ui|cli')),
    forbid('formats-point-down', 'formats', layers('script|workers|store|ui|cli')),
    forbid('script-points-down', 'script', layers('workers|store|ui|cli')),
    forbid('workers-point-down', 'workers', layers('store|ui|cli')),
    forbid('store-points-down', 'store', layers('ui|cli')),
    forbid('ui-knows-no-cli', 'ui', layers('cli')),
    forbid('cli-knows-no-browser', 'cli', layers('ui|store')),
    forbid('react-stays-in-ui', 'engine|design|formats|script|workers|cli', {
      path: 'node_modules/(react|react-dom|three|recharts|zustand)/',
    }),
    forbid('node-stays-out-of-the-core', 'engine|design|formats|store|ui', { dependencyTypes: ['core'] }),
    {
      name: 'one-interpreter-adapter',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/script/interpreter\\.ts$' },
      to: { path: 'node_modules/numbl/' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: '^src/' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only', 'dynamic-import'] } },
    },
  ],
  options: {
    parser: 'tsc',
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    exclude: { path: '/assembly/' },
    enhancedResolveOptions: {
      extensions: ['.ts', '.tsx', '.js', '.json'],
      exportsFields: ['exports'],
      conditionNames: ['import', 'default'],
    },
  },
}
