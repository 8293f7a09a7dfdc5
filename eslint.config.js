import css from "@eslint/css";
import js from "@eslint/js";
import globals from "globals";

/** What all browsers had by 2022, and what Safari 16.4 has besides or may safely ignore. */
const SAFARI_16_4 = {
  available: 2022,
  allowFunctions: ["color-mix"],
  allowSelectors: ["has"],
  allowPropertyValues: { "font-family": ["ui-monospace"] },
  allowProperties: [
    ...["accent-color", "outline", "print-color-adjust", "resize"],
    // Safari has this wherever there is something to scroll.
    "overscroll-behavior-x",
    // The build adds the prefix that Safari needs.
    "user-select",
    // Safari ignores these, and then only shows its own scroll bars.
    ...["overflow-anchor", "scrollbar-gutter", "scrollbar-width"],
  ],
};

export default [
  { ignores: ["dist", "target", "test-results"] },
  { files: ["**/*.{js,mjs}"], ...js.configs.recommended },
  {
    files: ["static/styles/*.css"],
    language: "css/css",
    plugins: { css },
    rules: { "css/use-baseline": ["error", SAFARI_16_4] },
  },
  { files: ["scripts/**", "*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["tests/**", "benches/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ["static/boot.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.browser, wasm_bindgen: "readonly" },
    },
  },
  {
    files: ["static/service-worker.js"],
    languageOptions: {
      sourceType: "script",
      globals: { ...globals.serviceworker, RELEASE: "readonly", FILES: "readonly" },
    },
  },
];
