/** Lets a parameter's decorator add to its operation in the OpenAPI document. */
export function documentedBy(...decorators: MethodDecorator[]): ParameterDecorator {
  return (target, method = '') => {
    const descriptor = Object.getOwnPropertyDescriptor(target, method) ?? {};
    for (const decorate of decorators) decorate(target, method, descriptor);
  };
}
