export { bind, type BindOptions, type BindResult, type PatchOptions } from './bind.ts';
export type { BindLimits } from './body/limits.ts';
export type { NodeRequest, WrappedRequest } from './body/node-request.ts';
export type { Texts } from './body/texts.ts';
export { problem, problemDetails, type ProblemDetails } from './problem/problem.ts';
export { readProblem } from './problem/read-problem.ts';
