/** The folder of the running bundle, which also holds workers, WebAssembly and assets. Set by the build. */
declare const BUNDLE_DIRECTORY: string;
