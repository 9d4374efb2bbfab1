/** Each layer of the core imports only from those before it. */
const LAYERS = [
  'numerics',
  'messages',
  'text',
  'drawing',
  'devices',
  'project',
  'operation',
  'solver',
  'worst-case',
  'diagnosis',
  'standards',
  'requirements',
  'equipment',
  'economics',
  'evaluation',
  'tuning',
  'measurements',
  'search',
  'week',
  'results',
  'report',
];

const forbid = (name, from, to) => ({ name, severity: 'error', from, to });
const inLayers = (layers) => `^src-core/(${layers.join('|')})/`;

export default {
  forbidden: [
    ...LAYERS.map((layer, at) =>
      forbid(
        `${layer}-imports-only-earlier-layers`,
        { path: inLayers([layer]) },
        {
          path: '^src-core/',
          pathNot: inLayers(LAYERS.slice(0, at + 1)),
          // A device kind is handed the project's rules and prices, so it knows their types.
          ...(layer === 'devices' && { dependencyTypesNot: ['type-only'] }),
        },
      ),
    ),
    forbid('core-is-all-in-layers', { path: '^src-core/', pathNot: inLayers(LAYERS) }, {}),
    forbid(
      'search-knows-no-measurements',
      { path: inLayers(['search']) },
      { path: inLayers(['measurements']) },
    ),
    forbid('core-knows-no-host-or-window', { path: '^src-core/' }, { path: '^src-(main|renderer)/' }),
    forbid('only-hosts-use-node', { path: '^src-(core|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid(
      'only-the-shell-uses-electron',
      { pathNot: '^src-main/electron/' },
      { path: '^(node_modules/)?electron(/|$)' },
    ),
    forbid('window-knows-no-host', { path: '^src-renderer/' }, { path: '^src-main/' }),
    forbid(
      'hosts-know-only-the-host-interface',
      { path: '^src-main/' },
      { path: '^src-renderer/', pathNot: '^src-renderer/host/(host|calls)\\.ts$' },
    ),
    forbid('source-knows-no-tests', { path: '^src-' }, { path: '^(test|bench|scripts)/' }),
    forbid(
      'no-cycles',
      { path: '^src-(core|main)/' },
      { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    ),
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
