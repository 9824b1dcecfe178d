/// <reference types="vite/client" />

/** The build fills it in. */
declare const FLOCKWORK_VERSION: string;
