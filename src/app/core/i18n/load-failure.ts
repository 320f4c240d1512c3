import { HttpErrorResponse } from '@angular/common/http';
import { TimeoutError } from 'rxjs';

/** Why a file did not load. */
export interface LoadFailure {
  readonly reason: 'network' | 'status' | 'content';
  readonly status: number;
}

export function describeFailure(error: unknown): LoadFailure {
  if (error instanceof TimeoutError) return { reason: 'network', status: 0 };
  if (!(error instanceof HttpErrorResponse)) return { reason: 'content', status: 200 };
  const { status } = error;
  if (status === 0) return { reason: 'network', status };
  return { reason: status >= 300 ? 'status' : 'content', status };
}
