// The tests keep every core busy, so work that V8 moves to other threads is not free.
import { fileURLToPath } from 'node:url';

/** Keeps a test browser from calling home. */
export const QUIET_FLAGS = ['--disable-background-networking', '--disable-component-update'];

/**
 * Chromium sends a click to a frame in another process by where it last drew that frame, so a click
 * just after a scroll can miss its target. This keeps frames in the page's process.
 */
export const SHARED_PROCESS = '--disable-site-isolation-trials';

/** A test's page is gone before optimising its code would have paid. */
const NO_OPTIMISER = '--js-flags=--max-opt=1 --single-threaded-gc';

/** For the browser. */
export const TEST_FLAGS = [...QUIET_FLAGS, SHARED_PROCESS, NO_OPTIMISER];

/**
 * For a Node process that runs a compiler. Left alone, Node 20 spends a third of its time
 * optimising. Later versions have other flags.
 */
export const NODE_FLAGS = [
  '--max-semi-space-size=64',
  ...(process.version.startsWith('v20.')
    ? ['--single-threaded-gc', '--no-turbo-inlining', '--interrupt-budget=2000000']
    : []),
];

/** Node's arguments for the Angular CLI. */
export const NG = [...NODE_FLAGS, fileURLToPath(import.meta.resolve('@angular/cli/bin/ng.js'))];
