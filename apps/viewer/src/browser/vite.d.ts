/// <reference types="vite/client" />

/** The package's version. The build replaces this name by its value. */
declare const FLOCKWORK_VERSION: string;
