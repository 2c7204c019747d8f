import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Each top-level folder, and the others that it may import. */
const layers = {
  solver: [],
  formats: ['solver'],
  prisma: ['solver'],
  platform: ['solver', 'prisma'],
  api: ['solver', 'prisma', 'platform', 'formats'],
  worker: ['solver', 'prisma', 'platform', 'formats'],
  cli: ['solver', 'prisma', 'platform', 'formats', 'api', 'worker'],
  bench: ['solver', 'prisma', 'platform', 'formats', 'api', 'worker', 'cli'],
  web: ['solver'],
};

const tests = ['**/*.test.{ts,tsx}', '**/testing/**', 'e2e/**', '*.config.{js,ts}'];

function importRule(layer, allowed) {
  const forbidden = Object.keys(layers).filter((name) => ![layer, ...allowed].includes(name));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `${layer}/ may import only: ${allowed.join(', ') || 'itself'}.`,
    },
  ];
  // Benchmarks start and seed the product as tests do, and are not shipped either.
  if (layer !== 'bench') {
    patterns.push({ regex: '(^|/)testing/', message: 'Source code does not import test helpers.' });
  }
  if (layer === 'solver') {
    patterns.push({ regex: '^[^.]', message: 'The solver is pure: no packages, no I/O.' });
  } else if (layer === 'web') {
    patterns.push({
      regex: '^(\\.\\./)+solver/(?!checker/|model/)',
      message: "The web app uses only the solver's checker and model.",
    });
  } else {
    patterns.push({
      regex: '^(\\.\\./)+solver/(?!index\\.ts$)',
      message: 'The solver has one entrance: solver/index.ts.',
    });
  }
  return {
    files: [`${layer}/**/*.{ts,tsx}`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  globalIgnores(['dist', 'data', '.cache', '**/.next', '**/generated', '**/next-env.d.ts']),
  js.configs.recommended,
  tseslint.configs.strictTypeChecked,
  {
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  Object.entries(layers).map(([layer, allowed]) => importRule(layer, allowed)),
  { files: ['web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  // Hot loops index typed arrays within bounds that they have just established.
  { files: ['solver/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    files: [...tests, '**/*.{js,mjs}'],
    extends: [tseslint.configs.disableTypeChecked],
    rules: { 'no-undef': 'off' },
  },
);
