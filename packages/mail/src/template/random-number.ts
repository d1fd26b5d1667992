import { randomInt } from 'node:crypto';
import { type Context, type Liquid, Tag, type TagToken, type TopLevelToken } from 'liquidjs';

/** `{% random_number 1 6 as roll %}`, with both ends included. */
export class RandomNumberTag extends Tag {
  readonly variable: string;
  private readonly range: [number, number];

  constructor(token: TagToken, remaining: TopLevelToken[], liquid: Liquid) {
    super(token, remaining, liquid);
    const [, low, high, variable] =
      /^(-?\d{1,12})\s+(-?\d{1,12})\s+as\s+(\w+)$/.exec(token.args.trim()) ?? [];
    if (!variable || Number(low) > Number(high)) {
      throw new Error('write it as {% random_number 1 10 as name %}, with the lower number first');
    }
    this.variable = variable;
    this.range = [Number(low), Number(high) + 1];
  }

  render(context: Context): void {
    Object.assign(context.bottom(), { [this.variable]: randomInt(...this.range) });
  }
}
