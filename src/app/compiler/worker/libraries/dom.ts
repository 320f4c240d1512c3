import dom from 'typescript-6/lib/lib.dom.d.ts?raw' with { type: 'text' };

/** Bigger than all the others together, so it loads only for a program that needs it. */
export default {
  'lib.dom.d.ts': dom,
};
