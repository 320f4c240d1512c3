// What a lesson's checks.ts may use. This folder is compiled and run beside the reader's answer.
export * from './behaviour';
export * from './run';
export * from './source';
export * from './types';
