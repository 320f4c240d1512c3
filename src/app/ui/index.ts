// The parts that nearly every page uses. Imported from here, they share one bundle; imported one
// by one, each becomes a tiny bundle of its own that compresses badly.
export { CopyButton } from './copy-button';
export { Dialog } from './dialog';
export { HeadingText } from './heading-text';
export { Icon } from './icon';
export { type LazyPart, LazyView } from './lazy-view';
export { LoadProblem } from './load-problem';
export { PageHeader } from './page-header';
export { RichText } from './rich-text';
export { Tabs } from './tabs';
export { isComposing, TextEntry } from './text-entry';
export { TextField } from './text-field';
