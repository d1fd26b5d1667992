import type { Variables } from '../template/values.ts';

/** What every reader of an email shares. All of its texts but `newsletter.name` are templates. */
export interface Source {
  subject: string;
  body: string;
  newsletter: { name: string; tintColor: string; header?: string; footer?: string };
  /** `plaintext` has no HTML. `naked` is the body alone, which must then hold `unsubscribe_url`. */
  template?: 'modern' | 'plaintext' | 'naked';
  /** By identifier. */
  snippets?: Record<string, string>;
  /** `email`, `newsletter` and the like. Under `|safe` these are read as markup, so none may come from a reader. */
  variables?: Variables;
  /** A notice above everything else. */
  banner?: string;
  /** The small print below everything else, such as the way to unsubscribe. */
  closing?: string;
  /** Where a webwall sends the reader. */
  webUrl?: string;
  links?: LinkOptions;
  /** For `{% now %}`. */
  now?: Date;
  /** For dates. UTC by default. */
  timeZone?: string;
}

export interface LinkOptions {
  /** Without the `utm_` in their names. */
  utm?: { source?: string; medium?: string; campaign?: string; content?: string };
  /** Turns click tracking on. Called once for each distinct URL, and returns what follows a `linkPrefix`. */
  trackLink?: (url: string) => string;
  trackOpens?: boolean;
}

export interface Recipient {
  canViewPremium: boolean;
  /** `subscriber`, `unsubscribe_url` and the like. */
  variables: Variables;
  /** Needed with `trackLink`. */
  linkPrefix?: string;
  /** Needed with `trackOpens`. */
  pixelUrl?: string;
}
