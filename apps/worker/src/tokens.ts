export const CONTEXT = Symbol('Context');
export const JOB_HANDLERS = Symbol('Handlers');
