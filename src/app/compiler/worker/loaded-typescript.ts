// In a browser, `import ts from 'typescript-6'` gets this module: see "browser" in package.json.
import { importAsset } from './download';

const { default: ts } = (await importAsset('typescript')) as { default: unknown };

export default ts;
