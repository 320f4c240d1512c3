/** From a `// @filename:` line that names no script, to the next file or answer. */
const OTHER_FILE =
  /^\/\/ @filename: \S+\.(json|html|css)$[^]*?(?=^\/\/ @(filename:|answer) |(?![^]))/gm;

/**
 * Lets ESLint read a program of several files: those that are not scripts become blank lines.
 * @type {import('eslint').Linter.Processor}
 */
export const scriptsOnly = {
  meta: { name: 'kata/scripts-only' },
  preprocess: (text) => [text.replace(OTHER_FILE, (file) => file.replace(/.+/g, ''))],
  postprocess: (messages) => messages.flat(),
};
