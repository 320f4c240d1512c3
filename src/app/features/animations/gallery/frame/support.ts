import eventLogCode from '../../event-log.ts?raw' with { loader: 'text' };
import eventTableCode from '../../event-table.ts?raw' with { loader: 'text' };
import eventTableTemplate from '../../event-table.html?raw' with { loader: 'text' };
import eventTableStyles from '../../event-table.css?raw' with { loader: 'text' };
import framesCode from '../demo/frames.ts?raw' with { loader: 'text' };
import keyframesCode from '../demo/keyframes.ts?raw' with { loader: 'text' };
import propsStyles from '../demo/props.css?raw' with { loader: 'text' };
import startExampleCode from './start-example.ts?raw' with { loader: 'text' };
import loggedExampleCode from '../logged-example.ts?raw' with { loader: 'text' };
import offsetTimelineCode from '../offset-timeline.ts?raw' with { loader: 'text' };
import offsetTimelineTemplate from '../offset-timeline.html?raw' with { loader: 'text' };
import offsetTimelineStyles from '../offset-timeline.css?raw' with { loader: 'text' };
import stageCode from '../stage.ts?raw' with { loader: 'text' };
import stageTemplate from '../stage.html?raw' with { loader: 'text' };
import { Sources } from '../../../../course/demo/demo';

export default {
  'app/features/animations/event-log.ts': eventLogCode,
  'app/features/animations/event-table.ts': eventTableCode,
  'app/features/animations/event-table.html': eventTableTemplate,
  'app/features/animations/event-table.css': eventTableStyles,
  'app/features/animations/gallery/demo/frames.ts': framesCode,
  'app/features/animations/gallery/demo/keyframes.ts': keyframesCode,
  'app/features/animations/gallery/demo/props.css': propsStyles,
  'app/features/animations/gallery/frame/start-example.ts': startExampleCode,
  'app/features/animations/gallery/logged-example.ts': loggedExampleCode,
  'app/features/animations/gallery/offset-timeline.ts': offsetTimelineCode,
  'app/features/animations/gallery/offset-timeline.html': offsetTimelineTemplate,
  'app/features/animations/gallery/offset-timeline.css': offsetTimelineStyles,
  'app/features/animations/gallery/stage.ts': stageCode,
  'app/features/animations/gallery/stage.html': stageTemplate,
} satisfies Sources;
