import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCircle from './config/no-import-circle.js';

const TREE = 'packages/tree/src';

/** The layers of the tree's core. Files in `target` may import only the exceptions from `from`. */
const treeLayers = [
  { target: 'core', from: '.', except: ['core', 'errors'] },
  { target: 'core/nodes', from: 'core', except: ['nodes', 'thresholds.ts'] },
  { target: 'core/search', from: 'core', except: ['nodes', 'search', 'hints'] },
  { target: 'core/hints', from: 'core', except: ['nodes', 'search', 'hints', 'thresholds.ts'] },
  ...['*.ts', '!(core)/*', 'core/!(hints)/*'].map((target) => ({
    target,
    from: 'core/hints',
    except: ['index.ts'],
  })),
].map((zone) => ({ ...zone, target: `${TREE}/${zone.target}`, from: `${TREE}/${zone.from}` }));

/** The build declares every capitalised top-level name with `const`, which these would break. */
const reassignedConstants = [
  {
    selector: 'TSEnumDeclaration[const=false]',
    message: 'The built package would throw on import. Use a const enum or a union of literals.',
  },
  {
    selector:
      ':matches(Program, ExportNamedDeclaration) > VariableDeclaration[kind!="const"] > [id.name=/^[A-Z]/]',
    message: 'The build makes this a constant. Start the name with a lower-case letter.',
  },
];

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', 'release/', 'site/']),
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
      'no-restricted-syntax': ['error', ...reassignedConstants],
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
        ...reassignedConstants,
        {
          selector: 'NewExpression[callee.name=/Error$/], CallExpression[callee.name="refuse"]',
          message: 'Code in core/ does not word errors. Put the message in a file outside core/.',
        },
      ],
    },
  },
  {
    // Every package contains a copy of this code, so importing a package here would be circular.
    files: ['packages/internal/src/*.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex: '^[^.]' }] }] },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  { files: ['**/*.test.ts'], rules: { 'no-sparse-arrays': 'off' } },
);
