const TESTS = '\\.test\\.ts$|/testing/';
const AT_RUN_TIME = { dependencyTypesNot: ['type-only'] };

/** A layer may import only itself and the folders given. */
function layer(name, ...below) {
  return {
    name: `${name}-layer`,
    severity: 'error',
    from: { path: `^${name}/` },
    to: { path: '^(cli|db|electron|renderer|service|solver|bench|e2e)/', pathNot: `^(${[name, ...below].join('|')})/` },
  };
}

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true, viaOnly: AT_RUN_TIME } },
    layer('solver'),
    layer('db', 'solver'),
    layer('service', 'db', 'solver'),
    layer('cli', 'service', 'solver'),
    layer('electron', 'service'),
    layer('renderer', 'service', 'solver'),
    {
      name: 'renderer-takes-pure-parts',
      comment: 'Of the service, the renderer runs only the model and the protocol. It never searches or solves.',
      severity: 'error',
      from: { path: '^renderer/' },
      to: { path: '^service/(?!model/|rpc/)|^solver/(index|run/|milp/)', ...AT_RUN_TIME },
    },
    {
      name: 'shared-parts-stay-pure',
      comment: 'What the renderer may import needs neither Node nor the parts that do.',
      severity: 'error',
      from: { path: '^service/(model|rpc)/|^solver/(plan|time|schedule|risk|goals)/' },
      to: { path: '^service/(?!model/|rpc/)|^db/|^solver/(index|run/|milp/)', ...AT_RUN_TIME },
    },
    {
      name: 'no-node-in-pure-parts',
      severity: 'error',
      from: { path: '^renderer/|^service/(model|rpc)/|^solver/(?!run/|milp/)' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'electron-stays-in-its-host',
      severity: 'error',
      from: { pathNot: '^electron/' },
      to: { path: 'node_modules/electron/' },
    },
    {
      name: 'no-interface-in-the-core',
      severity: 'error',
      from: { path: '^(solver|db|service|cli)/' },
      to: { path: 'node_modules/(vue|pinia)/' },
    },
  ],
  options: { doNotFollow: { path: 'node_modules' }, exclude: { path: TESTS }, tsPreCompilationDeps: true },
};
