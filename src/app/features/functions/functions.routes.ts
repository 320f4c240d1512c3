import { chapterRoutes } from '../../course/chapter-routes';
import { PricePipeline } from './demo/price-pipeline';
import stepsCode from './demo/steps.ts?raw' with { loader: 'text' };
import pricePipelineCode from './demo/price-pipeline.ts?raw' with { loader: 'text' };
import pricePipelineTemplate from './demo/price-pipeline.html?raw' with { loader: 'text' };

export default chapterRoutes('functions', PricePipeline, {
  root: 'price-pipeline.ts',
  suggestions: ['functions.try.discount', 'functions.try.string'],
  tour: [
    {
      name: 'steps.ts',
      code: stepsCode,
      notes: [
        { text: 'functions.notes.type', anchor: 'type Step' },
        { text: 'functions.notes.closure', anchor: 'function percentOff' },
        { text: 'functions.notes.default', anchor: 'function delivery' },
        { text: 'functions.notes.contextual', anchor: 'const tax' },
        { text: 'functions.notes.rest', anchor: 'export function run' },
      ],
    },
    { name: 'price-pipeline.ts', code: pricePipelineCode },
    { name: 'price-pipeline.html', code: pricePipelineTemplate },
  ],
});
