import decorators from 'typescript-6/lib/lib.decorators.d.ts?raw' with { type: 'text' };
import decoratorsLegacy from 'typescript-6/lib/lib.decorators.legacy.d.ts?raw' with { type: 'text' };
import domAsynciterable from 'typescript-6/lib/lib.dom.asynciterable.d.ts?raw' with { type: 'text' };
import domIterable from 'typescript-6/lib/lib.dom.iterable.d.ts?raw' with { type: 'text' };
import es2015Collection from 'typescript-6/lib/lib.es2015.collection.d.ts?raw' with { type: 'text' };
import es2015Core from 'typescript-6/lib/lib.es2015.core.d.ts?raw' with { type: 'text' };
import es2015 from 'typescript-6/lib/lib.es2015.d.ts?raw' with { type: 'text' };
import es2015Generator from 'typescript-6/lib/lib.es2015.generator.d.ts?raw' with { type: 'text' };
import es2015Iterable from 'typescript-6/lib/lib.es2015.iterable.d.ts?raw' with { type: 'text' };
import es2015Promise from 'typescript-6/lib/lib.es2015.promise.d.ts?raw' with { type: 'text' };
import es2015Proxy from 'typescript-6/lib/lib.es2015.proxy.d.ts?raw' with { type: 'text' };
import es2015Reflect from 'typescript-6/lib/lib.es2015.reflect.d.ts?raw' with { type: 'text' };
import es2015Symbol from 'typescript-6/lib/lib.es2015.symbol.d.ts?raw' with { type: 'text' };
import es2015SymbolWellknown from 'typescript-6/lib/lib.es2015.symbol.wellknown.d.ts?raw' with { type: 'text' };
import es2016ArrayInclude from 'typescript-6/lib/lib.es2016.array.include.d.ts?raw' with { type: 'text' };
import es2016 from 'typescript-6/lib/lib.es2016.d.ts?raw' with { type: 'text' };
import es2016Intl from 'typescript-6/lib/lib.es2016.intl.d.ts?raw' with { type: 'text' };
import es2017Arraybuffer from 'typescript-6/lib/lib.es2017.arraybuffer.d.ts?raw' with { type: 'text' };
import es2017 from 'typescript-6/lib/lib.es2017.d.ts?raw' with { type: 'text' };
import es2017Date from 'typescript-6/lib/lib.es2017.date.d.ts?raw' with { type: 'text' };
import es2017Intl from 'typescript-6/lib/lib.es2017.intl.d.ts?raw' with { type: 'text' };
import es2017Object from 'typescript-6/lib/lib.es2017.object.d.ts?raw' with { type: 'text' };
import es2017Sharedmemory from 'typescript-6/lib/lib.es2017.sharedmemory.d.ts?raw' with { type: 'text' };
import es2017String from 'typescript-6/lib/lib.es2017.string.d.ts?raw' with { type: 'text' };
import es2017Typedarrays from 'typescript-6/lib/lib.es2017.typedarrays.d.ts?raw' with { type: 'text' };
import es2018Asyncgenerator from 'typescript-6/lib/lib.es2018.asyncgenerator.d.ts?raw' with { type: 'text' };
import es2018Asynciterable from 'typescript-6/lib/lib.es2018.asynciterable.d.ts?raw' with { type: 'text' };
import es2018 from 'typescript-6/lib/lib.es2018.d.ts?raw' with { type: 'text' };
import es2018Intl from 'typescript-6/lib/lib.es2018.intl.d.ts?raw' with { type: 'text' };
import es2018Promise from 'typescript-6/lib/lib.es2018.promise.d.ts?raw' with { type: 'text' };
import es2018Regexp from 'typescript-6/lib/lib.es2018.regexp.d.ts?raw' with { type: 'text' };
import es2019Array from 'typescript-6/lib/lib.es2019.array.d.ts?raw' with { type: 'text' };
import es2019 from 'typescript-6/lib/lib.es2019.d.ts?raw' with { type: 'text' };
import es2019Intl from 'typescript-6/lib/lib.es2019.intl.d.ts?raw' with { type: 'text' };
import es2019Object from 'typescript-6/lib/lib.es2019.object.d.ts?raw' with { type: 'text' };
import es2019String from 'typescript-6/lib/lib.es2019.string.d.ts?raw' with { type: 'text' };
import es2019Symbol from 'typescript-6/lib/lib.es2019.symbol.d.ts?raw' with { type: 'text' };
import es2020Bigint from 'typescript-6/lib/lib.es2020.bigint.d.ts?raw' with { type: 'text' };
import es2020 from 'typescript-6/lib/lib.es2020.d.ts?raw' with { type: 'text' };
import es2020Date from 'typescript-6/lib/lib.es2020.date.d.ts?raw' with { type: 'text' };
import es2020Intl from 'typescript-6/lib/lib.es2020.intl.d.ts?raw' with { type: 'text' };
import es2020Number from 'typescript-6/lib/lib.es2020.number.d.ts?raw' with { type: 'text' };
import es2020Promise from 'typescript-6/lib/lib.es2020.promise.d.ts?raw' with { type: 'text' };
import es2020Sharedmemory from 'typescript-6/lib/lib.es2020.sharedmemory.d.ts?raw' with { type: 'text' };
import es2020String from 'typescript-6/lib/lib.es2020.string.d.ts?raw' with { type: 'text' };
import es2020SymbolWellknown from 'typescript-6/lib/lib.es2020.symbol.wellknown.d.ts?raw' with { type: 'text' };
import es2021 from 'typescript-6/lib/lib.es2021.d.ts?raw' with { type: 'text' };
import es2021Intl from 'typescript-6/lib/lib.es2021.intl.d.ts?raw' with { type: 'text' };
import es2021Promise from 'typescript-6/lib/lib.es2021.promise.d.ts?raw' with { type: 'text' };
import es2021String from 'typescript-6/lib/lib.es2021.string.d.ts?raw' with { type: 'text' };
import es2021Weakref from 'typescript-6/lib/lib.es2021.weakref.d.ts?raw' with { type: 'text' };
import es2022Array from 'typescript-6/lib/lib.es2022.array.d.ts?raw' with { type: 'text' };
import es2022 from 'typescript-6/lib/lib.es2022.d.ts?raw' with { type: 'text' };
import es2022Error from 'typescript-6/lib/lib.es2022.error.d.ts?raw' with { type: 'text' };
import es2022Intl from 'typescript-6/lib/lib.es2022.intl.d.ts?raw' with { type: 'text' };
import es2022Object from 'typescript-6/lib/lib.es2022.object.d.ts?raw' with { type: 'text' };
import es2022Regexp from 'typescript-6/lib/lib.es2022.regexp.d.ts?raw' with { type: 'text' };
import es2022String from 'typescript-6/lib/lib.es2022.string.d.ts?raw' with { type: 'text' };
import es2023Array from 'typescript-6/lib/lib.es2023.array.d.ts?raw' with { type: 'text' };
import es2023Collection from 'typescript-6/lib/lib.es2023.collection.d.ts?raw' with { type: 'text' };
import es2023 from 'typescript-6/lib/lib.es2023.d.ts?raw' with { type: 'text' };
import es2023Intl from 'typescript-6/lib/lib.es2023.intl.d.ts?raw' with { type: 'text' };
import es2024Arraybuffer from 'typescript-6/lib/lib.es2024.arraybuffer.d.ts?raw' with { type: 'text' };
import es2024Collection from 'typescript-6/lib/lib.es2024.collection.d.ts?raw' with { type: 'text' };
import es2024 from 'typescript-6/lib/lib.es2024.d.ts?raw' with { type: 'text' };
import es2024Object from 'typescript-6/lib/lib.es2024.object.d.ts?raw' with { type: 'text' };
import es2024Promise from 'typescript-6/lib/lib.es2024.promise.d.ts?raw' with { type: 'text' };
import es2024Regexp from 'typescript-6/lib/lib.es2024.regexp.d.ts?raw' with { type: 'text' };
import es2024Sharedmemory from 'typescript-6/lib/lib.es2024.sharedmemory.d.ts?raw' with { type: 'text' };
import es2024String from 'typescript-6/lib/lib.es2024.string.d.ts?raw' with { type: 'text' };
import es2025Collection from 'typescript-6/lib/lib.es2025.collection.d.ts?raw' with { type: 'text' };
import es2025 from 'typescript-6/lib/lib.es2025.d.ts?raw' with { type: 'text' };
import es2025Float16 from 'typescript-6/lib/lib.es2025.float16.d.ts?raw' with { type: 'text' };
import es2025Intl from 'typescript-6/lib/lib.es2025.intl.d.ts?raw' with { type: 'text' };
import es2025Iterator from 'typescript-6/lib/lib.es2025.iterator.d.ts?raw' with { type: 'text' };
import es2025Promise from 'typescript-6/lib/lib.es2025.promise.d.ts?raw' with { type: 'text' };
import es2025Regexp from 'typescript-6/lib/lib.es2025.regexp.d.ts?raw' with { type: 'text' };
import es5 from 'typescript-6/lib/lib.es5.d.ts?raw' with { type: 'text' };
import esnextArray from 'typescript-6/lib/lib.esnext.array.d.ts?raw' with { type: 'text' };
import esnextCollection from 'typescript-6/lib/lib.esnext.collection.d.ts?raw' with { type: 'text' };
import esnext from 'typescript-6/lib/lib.esnext.d.ts?raw' with { type: 'text' };
import esnextDate from 'typescript-6/lib/lib.esnext.date.d.ts?raw' with { type: 'text' };
import esnextDecorators from 'typescript-6/lib/lib.esnext.decorators.d.ts?raw' with { type: 'text' };
import esnextDisposable from 'typescript-6/lib/lib.esnext.disposable.d.ts?raw' with { type: 'text' };
import esnextError from 'typescript-6/lib/lib.esnext.error.d.ts?raw' with { type: 'text' };
import esnextIntl from 'typescript-6/lib/lib.esnext.intl.d.ts?raw' with { type: 'text' };
import esnextSharedmemory from 'typescript-6/lib/lib.esnext.sharedmemory.d.ts?raw' with { type: 'text' };
import esnextTemporal from 'typescript-6/lib/lib.esnext.temporal.d.ts?raw' with { type: 'text' };
import esnextTypedarrays from 'typescript-6/lib/lib.esnext.typedarrays.d.ts?raw' with { type: 'text' };

/** Bundled into the worker, so they cost no request. A test keeps this list complete. */
export default {
  'lib.decorators.d.ts': decorators,
  'lib.decorators.legacy.d.ts': decoratorsLegacy,
  'lib.dom.asynciterable.d.ts': domAsynciterable,
  'lib.dom.iterable.d.ts': domIterable,
  'lib.es2015.collection.d.ts': es2015Collection,
  'lib.es2015.core.d.ts': es2015Core,
  'lib.es2015.d.ts': es2015,
  'lib.es2015.generator.d.ts': es2015Generator,
  'lib.es2015.iterable.d.ts': es2015Iterable,
  'lib.es2015.promise.d.ts': es2015Promise,
  'lib.es2015.proxy.d.ts': es2015Proxy,
  'lib.es2015.reflect.d.ts': es2015Reflect,
  'lib.es2015.symbol.d.ts': es2015Symbol,
  'lib.es2015.symbol.wellknown.d.ts': es2015SymbolWellknown,
  'lib.es2016.array.include.d.ts': es2016ArrayInclude,
  'lib.es2016.d.ts': es2016,
  'lib.es2016.intl.d.ts': es2016Intl,
  'lib.es2017.arraybuffer.d.ts': es2017Arraybuffer,
  'lib.es2017.d.ts': es2017,
  'lib.es2017.date.d.ts': es2017Date,
  'lib.es2017.intl.d.ts': es2017Intl,
  'lib.es2017.object.d.ts': es2017Object,
  'lib.es2017.sharedmemory.d.ts': es2017Sharedmemory,
  'lib.es2017.string.d.ts': es2017String,
  'lib.es2017.typedarrays.d.ts': es2017Typedarrays,
  'lib.es2018.asyncgenerator.d.ts': es2018Asyncgenerator,
  'lib.es2018.asynciterable.d.ts': es2018Asynciterable,
  'lib.es2018.d.ts': es2018,
  'lib.es2018.intl.d.ts': es2018Intl,
  'lib.es2018.promise.d.ts': es2018Promise,
  'lib.es2018.regexp.d.ts': es2018Regexp,
  'lib.es2019.array.d.ts': es2019Array,
  'lib.es2019.d.ts': es2019,
  'lib.es2019.intl.d.ts': es2019Intl,
  'lib.es2019.object.d.ts': es2019Object,
  'lib.es2019.string.d.ts': es2019String,
  'lib.es2019.symbol.d.ts': es2019Symbol,
  'lib.es2020.bigint.d.ts': es2020Bigint,
  'lib.es2020.d.ts': es2020,
  'lib.es2020.date.d.ts': es2020Date,
  'lib.es2020.intl.d.ts': es2020Intl,
  'lib.es2020.number.d.ts': es2020Number,
  'lib.es2020.promise.d.ts': es2020Promise,
  'lib.es2020.sharedmemory.d.ts': es2020Sharedmemory,
  'lib.es2020.string.d.ts': es2020String,
  'lib.es2020.symbol.wellknown.d.ts': es2020SymbolWellknown,
  'lib.es2021.d.ts': es2021,
  'lib.es2021.intl.d.ts': es2021Intl,
  'lib.es2021.promise.d.ts': es2021Promise,
  'lib.es2021.string.d.ts': es2021String,
  'lib.es2021.weakref.d.ts': es2021Weakref,
  'lib.es2022.array.d.ts': es2022Array,
  'lib.es2022.d.ts': es2022,
  'lib.es2022.error.d.ts': es2022Error,
  'lib.es2022.intl.d.ts': es2022Intl,
  'lib.es2022.object.d.ts': es2022Object,
  'lib.es2022.regexp.d.ts': es2022Regexp,
  'lib.es2022.string.d.ts': es2022String,
  'lib.es2023.array.d.ts': es2023Array,
  'lib.es2023.collection.d.ts': es2023Collection,
  'lib.es2023.d.ts': es2023,
  'lib.es2023.intl.d.ts': es2023Intl,
  'lib.es2024.arraybuffer.d.ts': es2024Arraybuffer,
  'lib.es2024.collection.d.ts': es2024Collection,
  'lib.es2024.d.ts': es2024,
  'lib.es2024.object.d.ts': es2024Object,
  'lib.es2024.promise.d.ts': es2024Promise,
  'lib.es2024.regexp.d.ts': es2024Regexp,
  'lib.es2024.sharedmemory.d.ts': es2024Sharedmemory,
  'lib.es2024.string.d.ts': es2024String,
  'lib.es2025.collection.d.ts': es2025Collection,
  'lib.es2025.d.ts': es2025,
  'lib.es2025.float16.d.ts': es2025Float16,
  'lib.es2025.intl.d.ts': es2025Intl,
  'lib.es2025.iterator.d.ts': es2025Iterator,
  'lib.es2025.promise.d.ts': es2025Promise,
  'lib.es2025.regexp.d.ts': es2025Regexp,
  'lib.es5.d.ts': es5,
  'lib.esnext.array.d.ts': esnextArray,
  'lib.esnext.collection.d.ts': esnextCollection,
  'lib.esnext.d.ts': esnext,
  'lib.esnext.date.d.ts': esnextDate,
  'lib.esnext.decorators.d.ts': esnextDecorators,
  'lib.esnext.disposable.d.ts': esnextDisposable,
  'lib.esnext.error.d.ts': esnextError,
  'lib.esnext.intl.d.ts': esnextIntl,
  'lib.esnext.sharedmemory.d.ts': esnextSharedmemory,
  'lib.esnext.temporal.d.ts': esnextTemporal,
  'lib.esnext.typedarrays.d.ts': esnextTypedarrays,
};
