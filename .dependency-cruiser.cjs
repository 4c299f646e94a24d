const TESTS = '\\.(test|conformance)\\.ts$|^test/';
const CASES = '^plugins/[^/]+/casos[^/.]*\\.ts$';
const OURS = '^(core|plugins|workers|bench|bin|scripts|test|dist)/';

const KERNEL = '^core/kernel/';
const PURE = '^core/(formats|legislacao)/';
const PLATFORM = '^core/platform/';
const MODULES = '^core/modules/';
const DEMO = '^core/demo/';

/** Each may use those before it. */
const CHAIN = [
  'parametros',
  'planilhas',
  'contribuintes',
  'imoveis',
  'debitos',
  'ajustes',
  'lancamentos',
  'guias',
  'arrecadacao',
  'iptu',
];

const ABAIXO_DAS_NOTAS = ['parametros', 'contribuintes', 'empresas', 'certificado'];
const ABAIXO_DA_COBRANCA = [...CHAIN.slice(0, -1), 'empresas', 'certificado', 'modelos', 'pecas', 'dte', 'prescricao'];
const ABAIXO_DO_DTE = ['parametros', 'contribuintes', 'modelos', 'representacao', 'pecas'];
const ABAIXO_DA_FISCALIZACAO = [...ABAIXO_DA_COBRANCA, 'representacao', 'processos', 'divida-ativa', 'parcelamento'];

/** The modules that each module may use. One that is not listed may use none, and none may use it. */
const MODULE_USES = {
  ...Object.fromEntries(CHAIN.map((module, position) => [module, CHAIN.slice(0, position)])),
  lancamentos: [...CHAIN.slice(0, CHAIN.indexOf('lancamentos')), 'modelos', 'dte'],
  atendimento: [...CHAIN, 'certidoes'],
  'apis-bancarias': ['parametros', 'contribuintes', 'debitos', 'guias', 'arrecadacao'],
  anotacoes: ['contribuintes', 'imoveis'],
  representacao: ['contribuintes', 'imoveis', 'anotacoes'],
  certidoes: ['parametros', 'contribuintes', 'imoveis', 'debitos'],
  coleta: ['arrecadacao'],
  remessas: ['guias'],
  cnab: ['guias', 'arrecadacao', 'remessas'],
  'debito-automatico': [...CHAIN.slice(0, -1), 'remessas'],
  'simples-nacional': ['parametros', 'contribuintes', 'guias', 'arrecadacao'],
  orgaos: ['parametros', 'contribuintes', 'debitos', 'lancamentos', 'guias'],
  'iss-fixo': ['parametros', 'contribuintes', 'empresas', 'debitos', 'lancamentos', 'guias'],
  empresas: ['parametros', 'planilhas', 'contribuintes', 'imoveis', 'anotacoes'],
  nfse: [...ABAIXO_DAS_NOTAS, 'lancamentos'],
  credenciamento: ['contribuintes', 'empresas', 'representacao'],
  'nfse-correio': ['empresas', 'nfse'],
  'nfse-avulsa': [...ABAIXO_DAS_NOTAS, 'debitos', 'lancamentos', 'guias', 'nfse'],
  abrasf: [...ABAIXO_DAS_NOTAS, 'nfse', 'representacao'],
  'arquivos-de-notas': ['nfse', 'abrasf', 'adn'],
  escrituracao: [...ABAIXO_DAS_NOTAS, 'nfse', 'iss', 'adn'],
  adn: [...ABAIXO_DAS_NOTAS, 'nfse'],
  iss: [...CHAIN.slice(0, -1), 'empresas', 'nfse'],
  certificado: [],
  modelos: ['contribuintes', 'certificado', 'debitos'],
  prescricao: [...CHAIN.slice(0, -1), 'anotacoes'],
  'divida-ativa': ABAIXO_DA_COBRANCA,
  parcelamento: [...ABAIXO_DA_COBRANCA, 'divida-ativa'],
  'cobranca-amigavel': [...ABAIXO_DA_COBRANCA, 'divida-ativa', 'parcelamento'],
  protesto: [...ABAIXO_DA_COBRANCA, 'divida-ativa'],
  execucao: [...ABAIXO_DA_COBRANCA, 'divida-ativa', 'parcelamento', 'cobranca-amigavel', 'protesto'],
  regua: [...ABAIXO_DA_COBRANCA, 'divida-ativa', 'cobranca-amigavel', 'protesto', 'execucao'],
  estoque: ['parametros', 'contribuintes', 'debitos', 'prescricao', 'divida-ativa'],
  pecas: ['anotacoes'],
  dte: ABAIXO_DO_DTE,
  processos: [...ABAIXO_DO_DTE, 'imoveis', 'empresas', 'debitos', 'dte'],
  fiscalizacao: [...ABAIXO_DA_FISCALIZACAO, 'autos', 'nfse', 'iss'],
  autos: ABAIXO_DA_FISCALIZACAO,
  requerimentos: [...CHAIN, 'pecas', 'processos'],
  portal: [...CHAIN, 'parcelamento', 'certidoes'],
  'fiscalizacao-urbana': [...ABAIXO_DA_FISCALIZACAO, 'autos'],
  noticias: ['anotacoes', 'modelos'],
  contencioso: [...ABAIXO_DA_FISCALIZACAO, 'autos'],
  produtividade: ['debitos', 'processos'],
  tesouraria: ['parametros', 'debitos', 'guias', 'arrecadacao'],
};

/** Of our own code, `from` may import only what is `allowed`. */
function only(name, from, allowed) {
  return {
    name,
    severity: 'error',
    from: { path: from, pathNot: TESTS },
    to: { path: OURS, pathNot: allowed },
  };
}

function never(name, from, to) {
  return { name, severity: 'error', from, to };
}

const moduleFolder = (module) => `${MODULES}${module}/`;

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    // Types may refer to each other inside a layer or module, as `import type` is gone at run time.
    never('no-cycles', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    // An import that does not resolve would slip past every other rule.
    never('resolvable', { pathNot: TESTS }, { couldNotResolve: true }),

    only('kernel-stands-alone', KERNEL, [KERNEL]),
    only('law-uses-only-kernel', '^core/legislacao/', [KERNEL, '^core/legislacao/']),
    only('formats-stay-pure', '^core/formats/', [KERNEL, PURE]),
    only('platform-knows-no-module', PLATFORM, [KERNEL, PURE, PLATFORM]),
    only('modules-look-down', MODULES, [KERNEL, PURE, PLATFORM, MODULES]),
    only('demo-looks-down', DEMO, [KERNEL, PURE, PLATFORM, MODULES, DEMO]),
    never(
      'only-entry-points-sit-on-top',
      { path: '^core/', pathNot: [TESTS, '^core/(server|cli)/'] },
      { path: '^(core/server|core/cli|workers|bench)/' },
    ),

    ...Object.entries(MODULE_USES).map(([module, uses]) =>
      never(
        'module-order',
        { path: moduleFolder(module), pathNot: TESTS },
        { path: MODULES, pathNot: [module, ...uses].map(moduleFolder) },
      ),
    ),
    never(
      'module-is-listed',
      { path: `${MODULES}([^/]+)/`, pathNot: [TESTS, ...Object.keys(MODULE_USES).map(moduleFolder)] },
      { path: MODULES, pathNot: `${MODULES}$1/` },
    ),
    never(
      'module-through-its-index',
      { path: `${MODULES}([^/]+)`, pathNot: TESTS },
      { path: `${MODULES}[^/]+/`, pathNot: [`${MODULES}$1/`, `${MODULES}[^/]+/index\\.ts$`] },
    ),

    never(
      'plugin-uses-only-its-api',
      { path: '^plugins/([^/]+)/', pathNot: [TESTS, CASES] },
      { pathNot: ['^plugins/$1/', '^erario/plugin$'] },
    ),
    never(
      'plugin-test-uses-only-the-kit',
      { path: '^plugins/([^/]+)/(.+\\.test|casos)\\.ts$' },
      { path: OURS, pathNot: '^plugins/$1/' },
    ),
    never('core-names-no-plugin', { path: '^core/', pathNot: TESTS }, { path: '^plugins/', dynamic: false }),
  ],
  options: {
    moduleSystems: ['es6'],
    doNotFollow: { path: 'node_modules|^dist/' },
    // For the layers, imports of types count too.
    tsPreCompilationDeps: true,
    // Left unresolved, so that the rules see these names and not the files behind them.
    builtInModules: { add: ['erario/plugin', 'erario/testing'] },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default', 'types'] },
  },
};
