import { serve } from './compiler/worker/serve';
import { withGrading } from './course/grading/worker/with-grading';

export default serve(withGrading);
