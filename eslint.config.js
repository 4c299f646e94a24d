import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default tseslint.config(
  { ignores: ['dist/', '.erario/', '**/*.generated.ts'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_$', ignoreRestSiblings: true },
      ],
      // TypeGraphQL declares types as classes, and their values are plain rows: there is no prototype to lose.
      '@typescript-eslint/no-unsafe-class-instance-assignment': 'off',
      '@typescript-eslint/no-misused-spread': 'off',
    },
  },
  {
    files: ['web-admin/**', 'docs/examples/cupons/resumo.js'],
    ignores: ['**/*.test.ts'],
    languageOptions: { globals: globals.browser },
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXAttribute[name.name="dangerouslySetInnerHTML"]', message: "Users' text stays text." },
      ],
    },
  },
  // The pages reach the server only through its API, and neither area's code gets into the other's bundle.
  ...Object.entries({ admin: 'portal', portal: 'admin', shared: 'admin|portal' }).map(([folder, closed]) => ({
    files: [`web-admin/src/${folder}/**`],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: `^(@|[./]+)/(${closed})/`, message: 'What both areas need goes in shared/.' },
            {
              regex:
                '(@|/)core/(?!kernel|formats/(planilha/apostrofo|debito-automatico/codigo-do-cliente)|legislacao/unidades|platform/plugins/plugin-page)',
              message: 'Of the core, the pages use only what is pure and small.',
            },
          ],
        },
      ],
    },
  })),
  {
    // Tests carry no type annotations, so only the rules that need no types apply.
    files: ['**/*.test.ts', '**/*.conformance.ts', 'test/**/*.ts'],
    extends: [tseslint.configs.disableTypeChecked],
    languageOptions: { globals: { ...globals.jest, ...globals.browser } },
  },
);
