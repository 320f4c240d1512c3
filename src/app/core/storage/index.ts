// As with ui/index.ts, one way in makes one bundle.
export { SavedState, type SaveProblem } from './saved-state';
export {
  checkEnvelope,
  decode,
  type Decoded,
  encode,
  STORAGE,
  type StorageAccess,
  type StoredFormat,
  StoredValue,
} from './stored-value';
export type { SaveOutcome } from './saved-state';
