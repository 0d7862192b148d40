import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCircle from './config/no-import-circle.js';

const TREE = 'packages/tree/src';

/** Each folder of the tree's core, and what it may not import. */
const treeLayers = [
  { target: 'core', from: '.', except: ['core', 'errors.ts'] },
  { target: 'core/nodes', from: 'core', except: ['nodes', 'thresholds.ts'] },
  { target: 'core/search', from: 'core', except: ['nodes', 'search', 'hints'] },
  { target: 'core/hints', from: 'core', except: ['nodes', 'search', 'hints', 'thresholds.ts'] },
  ...['*.ts', 'core/!(hints)/*'].map((target) => ({
    target,
    from: 'core/hints',
    except: ['index.ts'],
  })),
].map((zone) => ({ ...zone, target: `${TREE}/${zone.target}`, from: `${TREE}/${zone.from}` }));

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', 'docs/api/', 'release/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    ignores: ['**/*.test.ts', '**/testing/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.test.ts', '**/testing/**'],
    plugins: { 'import-x': importX, local: { rules: { 'no-import-circle': noImportCircle } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.base.json' })],
    },
    rules: {
      'local/no-import-circle': 'error',
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones: treeLayers },
      ],
      'import-x/no-relative-packages': 'error',
      'import-x/no-extraneous-dependencies': [
        'error',
        { includeInternal: true, includeTypes: true },
      ],
    },
  },
  {
    files: ['packages/*/src/core/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression[callee.name=/Error$/], CallExpression[callee.name="refuse"]',
          message: 'Mechanism words no errors: put the text in a file beside the exports.',
        },
      ],
    },
  },
  {
    // Every package holds a copy of it, so whatever it imported would close a circle.
    files: ['packages/internal/src/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]' }] }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['**/*.test.ts'], rules: { 'no-sparse-arrays': 'off' } },
);
