// This comes first, because the other two wait for TypeScript to download.
import { answerWith } from './compiler/worker/listen';
import { serve } from './compiler/worker/serve';
import { withGrading } from './course/grading/worker/with-grading';

answerWith(serve(withGrading));
