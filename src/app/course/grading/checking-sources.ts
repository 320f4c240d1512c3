import behaviour from '../../../content/checking/behaviour.ts?raw' with { loader: 'text' };
import index from '../../../content/checking/index.ts?raw' with { loader: 'text' };
import run from '../../../content/checking/run.ts?raw' with { loader: 'text' };
import source from '../../../content/checking/source.ts?raw' with { loader: 'text' };
import types from '../../../content/checking/types.ts?raw' with { loader: 'text' };

/** What checks import, as text by file name. */
export const CHECKING_SOURCES: Readonly<Record<string, string>> = {
  'behaviour.ts': behaviour,
  'index.ts': index,
  'run.ts': run,
  'source.ts': source,
  'types.ts': types,
};
