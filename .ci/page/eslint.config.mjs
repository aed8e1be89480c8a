import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    files: ["app/report/page/*.js"],
    languageOptions: { sourceType: "script" },
    rules: {
      // The files are joined into one script. tsc sees them together, and finds what is undefined.
      "no-undef": "off",
      "no-unused-vars": ["error", { vars: "local" }],
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Users' text must stay text. Build nodes with el().",
        })),
      ],
    },
  },
];
