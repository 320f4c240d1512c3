import js from '@eslint/js';
import angular from 'angular-eslint';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';
import { importRules } from './tools/import-rules.js';
import { scriptsOnly } from './tools/scripts-only.js';

const LESSON_CODE = 'src/content/{*/*,myths}/*.ts';

export default defineConfig(
  globalIgnores(['dist', 'generated', '.angular', 'out-tsc', 'test-results', 'reports']),
  {
    files: ['**/*.ts', '{server,tools}/**/*.js'],
    ignores: [LESSON_CODE],
    extends: [
      js.configs.recommended,
      typescript.configs.strictTypeChecked,
      typescript.configs.stylisticTypeChecked,
    ],
    languageOptions: {
      parserOptions: { project: ['tsconfig.app.json', 'tsconfig.spec.json', 'tsconfig.node.json'] },
    },
    rules: {
      // The type checker already reports unknown names.
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/prefer-nullish-coalescing': [
        'error',
        { ignorePrimitives: { string: true } },
      ],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/prefer-literal-enum-member': ['error', { allowBitwiseExpressions: true }],
    },
  },
  {
    files: ['*.{js,cjs}', 'bench/monaco/*.js'],
    extends: [js.configs.recommended],
    languageOptions: { globals: { process: 'readonly', __dirname: 'readonly' } },
  },
  {
    files: ['src/app/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    extends: [angular.configs.tsRecommended],
    processor: angular.processInlineTemplates,
    rules: {
      '@angular-eslint/component-selector': [
        'error',
        { type: 'element', prefix: 'kata', style: 'kebab-case' },
      ],
      '@angular-eslint/prefer-on-push-component-change-detection': 'error',
      '@angular-eslint/prefer-signals': 'error',
      'no-restricted-properties': [
        'error',
        ...[
          { property: 'toSorted' },
          { property: 'toReversed' },
          { property: 'toSpliced' },
          { object: 'URL', property: 'canParse' },
          { object: 'URL', property: 'parse' },
          { object: 'AbortSignal', property: 'any' },
        ].map((api) => ({ ...api, message: 'A supported browser lacks it.' })),
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/app/**/*.html'],
    extends: [angular.configs.templateRecommended, angular.configs.templateAccessibility],
    rules: {
      '@angular-eslint/template/no-any': 'error',
      '@angular-eslint/template/button-has-type': 'error',
    },
  },
  {
    // This feature exists to teach the deprecated package.
    files: ['src/app/features/animations/**/*.ts'],
    rules: { '@typescript-eslint/no-deprecated': 'off' },
  },
  {
    // Readers meet this demo before interfaces.
    files: ['src/app/features/basics/demo/*.ts'],
    rules: { '@typescript-eslint/consistent-type-definitions': 'off' },
  },
  {
    // Lessons are wrong on purpose, so their types are left to `npm run verify`.
    files: [LESSON_CODE],
    ignores: ['**/examples.ts'],
    extends: [typescript.configs.base],
    processor: scriptsOnly,
    rules: { 'no-debugger': 'error', 'no-var': 'error', 'no-irregular-whitespace': 'error' },
  },
  importRules,
);
