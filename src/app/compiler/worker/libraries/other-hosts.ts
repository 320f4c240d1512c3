import es2016Full from 'typescript-6/lib/lib.es2016.full.d.ts?raw' with { type: 'text' };
import es2017Full from 'typescript-6/lib/lib.es2017.full.d.ts?raw' with { type: 'text' };
import es2018Full from 'typescript-6/lib/lib.es2018.full.d.ts?raw' with { type: 'text' };
import es2019Full from 'typescript-6/lib/lib.es2019.full.d.ts?raw' with { type: 'text' };
import es2020Full from 'typescript-6/lib/lib.es2020.full.d.ts?raw' with { type: 'text' };
import es2021Full from 'typescript-6/lib/lib.es2021.full.d.ts?raw' with { type: 'text' };
import es2022Full from 'typescript-6/lib/lib.es2022.full.d.ts?raw' with { type: 'text' };
import es2023Full from 'typescript-6/lib/lib.es2023.full.d.ts?raw' with { type: 'text' };
import es2024Full from 'typescript-6/lib/lib.es2024.full.d.ts?raw' with { type: 'text' };
import es2025Full from 'typescript-6/lib/lib.es2025.full.d.ts?raw' with { type: 'text' };
import es6 from 'typescript-6/lib/lib.es6.d.ts?raw' with { type: 'text' };
import esnextFull from 'typescript-6/lib/lib.esnext.full.d.ts?raw' with { type: 'text' };
import scripthost from 'typescript-6/lib/lib.scripthost.d.ts?raw' with { type: 'text' };
import webworkerAsynciterable from 'typescript-6/lib/lib.webworker.asynciterable.d.ts?raw' with { type: 'text' };
import webworker from 'typescript-6/lib/lib.webworker.d.ts?raw' with { type: 'text' };
import webworkerImportscripts from 'typescript-6/lib/lib.webworker.importscripts.d.ts?raw' with { type: 'text' };
import webworkerIterable from 'typescript-6/lib/lib.webworker.iterable.d.ts?raw' with { type: 'text' };

/** Reached only through `/// <reference lib>`. */
export default {
  'lib.es2016.full.d.ts': es2016Full,
  'lib.es2017.full.d.ts': es2017Full,
  'lib.es2018.full.d.ts': es2018Full,
  'lib.es2019.full.d.ts': es2019Full,
  'lib.es2020.full.d.ts': es2020Full,
  'lib.es2021.full.d.ts': es2021Full,
  'lib.es2022.full.d.ts': es2022Full,
  'lib.es2023.full.d.ts': es2023Full,
  'lib.es2024.full.d.ts': es2024Full,
  'lib.es2025.full.d.ts': es2025Full,
  'lib.es6.d.ts': es6,
  'lib.esnext.full.d.ts': esnextFull,
  'lib.scripthost.d.ts': scripthost,
  'lib.webworker.asynciterable.d.ts': webworkerAsynciterable,
  'lib.webworker.d.ts': webworker,
  'lib.webworker.importscripts.d.ts': webworkerImportscripts,
  'lib.webworker.iterable.d.ts': webworkerIterable,
};
