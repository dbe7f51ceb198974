// Values that outlive the page, in IndexedDB. Each write is one transaction, so it is whole or absent.

import { areEqual, type Bytes } from "../core/bytes.js";

const STORE = "memory";

function settle<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

async function transact<T>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<T>,
): Promise<T> {
  const opening = indexedDB.open("tearbar", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  const database = await settle(opening);
  try {
    const transaction = database.transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    return await new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
    });
  } finally {
    database.close();
  }
}

export function load(key: string): Promise<Bytes | undefined> {
  return transact("readonly", (store) => store.get(key));
}

/** Every value whose key starts with `prefix`, by the rest of its key. */
export async function loadAll(prefix = ""): Promise<Record<string, Bytes>> {
  const found: Record<string, Bytes> = {};
  await transact("readonly", (store) => {
    const request = store.openCursor(IDBKeyRange.bound(prefix, `${prefix}\uffff`));
    request.onsuccess = () => {
      const cursor = request.result;
      if (cursor?.value instanceof Uint8Array) {
        found[String(cursor.key).slice(prefix.length)] = cursor.value as Bytes;
      }
      cursor?.continue();
    };
    return request;
  });
  return found;
}

/**
 * Replaces `expected`, and without a value deletes it. If another tab has stored something else
 * meanwhile, it rejects and leaves that.
 */
export async function save(
  key: string,
  value: Bytes | undefined,
  expected: Bytes | undefined,
): Promise<void> {
  const found = await transact<Bytes | undefined>("readwrite", (store) => {
    const request = store.get(key);
    request.onsuccess = () => {
      if (!areEqual(request.result, expected)) return;
      if (value) store.put(value, key);
      else store.delete(key);
    };
    return request;
  });
  if (!areEqual(found, expected) && !areEqual(found, value)) {
    throw new Error("another tab has changed this printer's memory. Reload to use that");
  }
}
