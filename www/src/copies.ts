// Not public: the way in for the scripts that `scripts/build/copies.js` writes.

export { copies } from "./core/files.js";
// With this, the files' module stays in the library's chunk, and costs a page no request of its own.
export * from "./index.js";
