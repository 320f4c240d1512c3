// @example unknown
try {
  throw 'Sold out';
} catch (error) {
  console.log(error.message);
// @error 18046 14-19
// @en 'error' is of type 'unknown'.
// @ja 'error''は 'unknown' 型です。
}
// @prints undefined

// @example narrowing
function report(error: unknown): void {
  if (error instanceof Error) console.log(error.name);
  else console.log('Not an Error:', error);
}

try {
  JSON.parse('{ guests: 12 }');
} catch (error) {
  report(error);
}

await Promise.reject(404).catch((error: unknown) => {
  report(error);
});
// @prints SyntaxError
// @prints Not an Error: 404

// @example subclass
class TooFarError extends Error {
  override name = 'TooFarError';

  constructor(readonly km: number) {
    super(`${km} km is too far`);
  }
}

try {
  throw new TooFarError(42);
} catch (error) {
  if (!(error instanceof TooFarError)) throw error;
  console.log(error.name, error.km);
}
// @prints TooFarError 42

// @example cause
function readDraft(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error('The draft is damaged', { cause: error });
  }
}

try {
  readDraft('{');
} catch (error) {
  if (error instanceof Error) {
    const cause = error.cause;
//        ^? const cause: unknown
    console.log(error.message, cause instanceof SyntaxError);
  }
}
// @prints The draft is damaged true

// @example return-await
async function loadFee(): Promise<number> {
  throw new Error('Offline');
}

async function careful(): Promise<number> {
  try {
    return await loadFee();
  } catch {
    return 500;
  }
}

async function hasty(): Promise<number> {
  try {
    return loadFee();
  } catch {
    return 500;
  }
}

console.log(await careful());
console.log(await hasty());
// @prints 500
// @throws Error: Offline
