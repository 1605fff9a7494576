import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, Blazor: 'readonly' } },
    rules: {
      eqeqeq: 'error',
      'prefer-const': 'error',
      // Names and comments are users' text, and must never be read as markup.
      'no-restricted-properties': ['error', { property: 'innerHTML' }, { property: 'insertAdjacentHTML' }],
    },
  },
];
