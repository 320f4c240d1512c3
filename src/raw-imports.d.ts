/** `import text from './file.ts?raw' with { loader: 'text' }` gives the file's own text. */
declare module '*?raw' {
  const text: string;
  export default text;
}
