// What other pages need of a lesson. As with ui/index.ts, one way in makes one bundle.
export { type Example, parseExamples } from '../content/examples';
export { ExampleView } from './example-view';
export { Prose } from './prose';
