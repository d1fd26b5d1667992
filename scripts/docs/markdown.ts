import MarkdownIt, { type Token } from 'markdown-it';

export interface Fence {
  language: string;
  code: string;
  /** Its first line, and the one after its last, counted from 0. */
  lines: [number, number];
  /** The comment just above it: `<!-- kind: argument -->`. */
  marker?: { kind: string; argument: string };
}

const MARKER = /^\s*<!-- (excerpt|create|append|insert|run)(?:: (.*?))? -->\s*$/;

export function tokensOf(markdown: string): Token[] {
  return new MarkdownIt({ html: true }).parse(markdown, {});
}

export function fencesOf(markdown: string): Fence[] {
  const tokens = tokensOf(markdown);
  return tokens.flatMap((token, index): Fence[] => {
    const before = tokens[index - 1];
    const [, kind, argument = ''] = (before?.type === 'html_block' && MARKER.exec(before.content)) || [];
    if (token.type === 'html_block' && MARKER.test(token.content) && tokens[index + 1]?.type !== 'fence') {
      throw new Error(`no fenced block follows ${token.content.trim()}`);
    }
    if (token.type !== 'fence' || !token.map) return [];

    const [language = ''] = token.info.trim().split(' ');
    return [
      { language, code: token.content, lines: token.map, marker: kind ? { kind, argument } : undefined },
    ];
  });
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => '-'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n');
}

export function code(text: string): string {
  return `\`${text}\``;
}
