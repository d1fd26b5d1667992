/** What the archive adds to the stylesheet. An author's markup is styled only inside `article`. */
export const READING_STYLES = `
body { justify-content: flex-start; }
main { max-width: 48rem; padding: clamp(1.25rem, 6vw, 4rem); }
h1 { margin-top: 2rem; font-size: clamp(1.9rem, 6vw, 2.6rem); }
.posts li { margin-top: 1.5rem; padding-top: 1.5rem; border-top: 1px solid var(--line); }
.posts a { font-size: 1.35rem; }
.pages { display: flex; justify-content: space-between; margin-top: 2rem; }
.pages [rel=next] { margin-left: auto; }
article { margin-top: 2rem; font: 1.1875rem/1.7 Charter, Georgia, serif; }
article p { margin: 1.1em 0; color: inherit; white-space: normal; }
article :is(h1, h2, h3, h4) { margin: 1.8em 0 0.4em; padding: 0; border: 0; font: 700 1.5rem/1.25 Charter, Georgia, serif; }
article :is(h3, h4) { font-size: 1.25rem; }
article a { text-decoration-color: var(--tint); text-decoration-thickness: 2px; }
article img { max-width: 100%; height: auto; border-radius: 6px; }
article iframe { width: 100%; height: auto; border: 0; aspect-ratio: 16 / 9; }
article blockquote { margin: 1.4em 0; padding-left: 1.2em; border-left: 3px solid var(--tint); color: var(--soft); font-style: italic; }
article code { font: 0.8em/1.5 ui-monospace, Menlo, Consolas, monospace; }
article pre { padding: 1em; border-radius: 8px; background: var(--paper); white-space: pre-wrap; }
article hr { margin: 2em 0; border: 0; border-top: 1px solid var(--line); }
article table { border-collapse: collapse; font-size: 0.9em; }
article :is(th, td) { padding: 0.4em 1em 0.4em 0; border-bottom: 1px solid var(--line); text-align: left; }
article .footnotes { font-size: 0.85em; }
aside { margin-top: 2.5rem; padding: clamp(1rem, 4vw, 1.75rem); border-radius: 10px; background: var(--paper); }
aside h2 { margin: 0; padding: 0; border: 0; }`;
