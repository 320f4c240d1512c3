import { Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';

export const theme: Extension = EditorView.theme({
  '&': { height: '100%', fontSize: 'var(--editor-size)' },
  '&.cm-focused': { outline: 'none' },
  // An outline would be painted under the line numbers.
  '&.cm-focused::after': {
    content: '""',
    position: 'absolute',
    inset: '0',
    border: '2px solid var(--accent)',
    pointerEvents: 'none',
  },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.65' },
  '.cm-content': { padding: '0.6rem 2.25rem 0.6rem 0', caretColor: 'var(--ink)' },
  // A phone has room for about 27 characters, and an error past them would go unseen.
  '@media (width < 40rem)': {
    '.cm-content': { flexShrink: '1', whiteSpace: 'break-spaces', overflowWrap: 'anywhere' },
  },
  '.cm-gutters': { border: 'none', background: 'var(--wash)', color: 'var(--code-comment)' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '2.2rem' },
  '&.cm-focused .cm-matchingBracket': { background: 'var(--accent-wash)' },
  '.cm-tooltip': {
    maxWidth: 'min(36rem, 92vw)',
    border: '1px solid var(--edge)',
    borderRadius: 'var(--radius)',
    background: 'var(--sheet)',
  },
  '.cm-tooltip.cm-tooltip-autocomplete > ul': { fontFamily: 'var(--mono)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--on-accent)',
  },
  '.cm-diagnostic-error': { borderLeftColor: 'var(--error)' },
  '.cm-lintRange-error': {
    backgroundImage: 'none',
    // WebKit drops the shorthand.
    textDecorationLine: 'underline',
    textDecorationStyle: 'wavy',
    textDecorationColor: 'var(--error)',
    textDecorationSkipInk: 'none',
    textUnderlineOffset: '3px',
  },
  '.cm-type': {
    padding: '0.3rem 0.6rem',
    fontFamily: 'var(--mono)',
    fontSize: '0.8125rem',
    lineHeight: '1.5',
    whiteSpace: 'pre-wrap',
  },
  '.cm-help': { maxHeight: 'min(16rem, 40vh)', overflowY: 'auto', overflowWrap: 'anywhere' },
  '.cm-doc': {
    padding: '0.25rem 0.6rem',
    fontSize: '0.8125rem',
    lineHeight: '1.5',
    whiteSpace: 'pre-wrap',
  },
  '.cm-type + .cm-doc, .cm-doc + .cm-type': { borderTop: '1px solid var(--rule)' },
  '.cm-parameter': { color: 'var(--accent)', textDecorationLine: 'underline' },
  '.cm-tooltip.cm-completionInfo': { padding: '0', whiteSpace: 'normal' },
  '.cm-diagnosticAction': {
    minHeight: '1.75rem',
    padding: '0 0.5rem',
    background: 'var(--accent-wash)',
    color: 'var(--accent)',
  },
  '.cm-panels': {
    zIndex: '1',
    borderColor: 'var(--rule)',
    background: 'var(--sheet)',
    color: 'var(--ink)',
  },
  '.cm-panels .cm-panel': { padding: '0.25rem 0.5rem' },
  '.cm-dialog form': { display: 'flex', flexWrap: 'wrap', gap: '0.4rem', marginRight: '2rem' },
  '.cm-panels .cm-panel label': {
    display: 'inline-flex',
    alignItems: 'center',
    gap: '0.3rem',
    fontSize: '0.8125rem',
  },
  '.cm-textfield, .cm-button': {
    minHeight: '1.9rem',
    border: '1px solid var(--edge)',
    borderRadius: 'var(--radius)',
    background: 'var(--sheet)',
  },
  '.cm-textfield': { width: '8.5rem', paddingBlock: '0', fontSize: 'var(--editor-size)' },
  '.cm-button': { padding: '0 0.5rem', fontSize: '0.8125rem' },
  '.cm-panels .cm-panel [name=close], .cm-dialog-close': {
    width: '2rem',
    minHeight: '2rem',
    color: 'inherit',
  },
  '.cm-query': {
    marginLeft: '1ch',
    padding: '0 0.4ch',
    background: 'var(--accent-wash)',
    color: 'var(--accent)',
  },
  '.cm-wide': { outline: '1px solid var(--error)', background: 'var(--error-wash)' },
});
