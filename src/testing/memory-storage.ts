import { StorageAccess } from '../app/core/storage/stored-value';

export function memoryStorage(items = new Map<string, string>()): StorageAccess {
  return () => ({
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
  });
}
