import { type Context, type Emitter, Output } from 'liquidjs';
import { textOf } from './values.ts';

export interface Printed {
  by: Print;
  text: string;
}

/** `{{ … }}`. It hands its value over apart from the text around it, so that the two are never confused. */
export class Print extends Output {
  readonly isMarkedSafe: boolean = this.hasFilter(/^(safe|raw)$/) && !this.hasFilter(/escape/);
  /** Every variable that the value can come from. Filled in once all parts are parsed. */
  origins: string[] = [];

  override *render(context: Context, emitter: Emitter): Generator {
    const text = textOf(yield this.value.value(context), context);
    emitter.write({ by: this, text } satisfies Printed);
  }

  private hasFilter(pattern: RegExp): boolean {
    return this.value.filters.some(({ name }) => pattern.test(name));
  }
}
