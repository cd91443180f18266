// What the page keeps until its tab is closed. Where a browser refuses storage, or it is full,
// that lasts until the page is left.

const SCOPE = new URL("..", import.meta.url).href.replace(/\/$/, "");
const inMemory = new Map();

function inSession(name, use) {
  try {
    return use(sessionStorage, `gudgeon-${name} ${SCOPE}`);
  } catch {
    return null;
  }
}

export function stored(name) {
  return inMemory.get(name) ?? inSession(name, (storage, item) => storage.getItem(item));
}

export function store(name, text) {
  inMemory.set(name, text);
  inSession(name, (storage, item) => {
    // If the new text does not fit, the old must not come back in its place.
    storage.removeItem(item);
    storage.setItem(item, text);
  });
}
