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
    forbid('engine-stands-alone', 'engine', layers('design|formats|script|workers|store|ui|cli|api')),
    forbid('design-points-down', 'design', layers('formats|script|workers|store|ui|cli|api')),
    forbid('formats-point-down', 'formats', layers('script|workers|store|ui|cli|api')),
    forbid('script-points-down', 'script', layers('workers|store|ui|cli|api')),
    forbid('workers-point-down', 'workers', layers('store|ui|cli|api')),
    forbid('store-points-down', 'store', layers('ui|cli|api')),
    forbid('ui-stands-apart', 'ui', layers('cli|api')),
    forbid('cli-stands-apart', 'cli', layers('ui|store|api')),
    forbid('api-stands-apart', 'api', layers('ui|store|cli')),
    forbid('react-stays-in-ui', 'engine|design|formats|script|workers|cli|api', {
      path: 'node_modules/(react|react-dom|three|recharts|zustand)/',
    }),
    forbid('node-stays-out-of-the-core', 'engine|design|formats|store|ui|api', { dependencyTypes: ['core'] }),
    {
      name: 'one-interpreter-adapter',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/script/interpreter/numbl\\.ts$' },
      to: { path: 'node_modules/numbl/' },
    },
    {
      name: 'interpreter-keeps-its-runtime',
      severity: 'error',
      from: { path: '^src/', pathNot: '^src/script/interpreter/' },
      to: { path: '^src/script/interpreter/(numbl|conversion|functions|operators)\\.ts$' },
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
