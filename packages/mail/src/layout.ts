import { escapeHtml } from './markdown.ts';

export interface Layout {
  newsletter: { name: string; tintColor: string };
  subject: string;
  bodyHtml: string;
  footerHtml: string;
}

/** One column in a table, which is what mail clients agree on. */
export function layOut({ newsletter, subject, bodyHtml, footerHtml }: Layout): string {
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(subject)}</title>
<style>${styles(newsletter.tintColor)}</style>
</head>
<body>
<table class="page" role="presentation" width="100%" cellpadding="0" cellspacing="0"><tr><td class="gutter" align="center">
<div class="column">
<p class="masthead">${escapeHtml(newsletter.name)}</p>
<h1 class="subject">${escapeHtml(subject)}</h1>
<div class="content">
${bodyHtml}
</div>
<div class="footer">${footerHtml}</div>
</div>
</td></tr></table>
</body>
</html>`;
}

function styles(tint: string): string {
  const sans = `-apple-system, 'Segoe UI', Helvetica, Arial, sans-serif`;
  return `
    body { margin: 0; background: #ffffff; }
    .page { table-layout: fixed; }
    .gutter { padding: 32px 20px; }
    .column { max-width: 600px; text-align: left; color: #22252a; font: 17px/1.6 ${sans}; overflow-wrap: break-word; }
    .masthead { margin: 0; padding-top: 14px; border-top: 4px solid ${tint}; color: #5f6670; font-size: 14px; font-weight: 600; }
    .subject { margin: 8px 0 24px; font: 700 30px/1.2 Georgia, serif; }
    .content h1, .content h2, .content h3 { margin: 32px 0 8px; font-family: Georgia, serif; line-height: 1.25; }
    .content h1 { font-size: 26px; }
    .content h2 { font-size: 22px; }
    .content a { color: ${tint}; }
    .content img { max-width: 100%; height: auto; }
    .content blockquote { margin: 20px 0; padding-left: 16px; border-left: 3px solid #d9dce1; color: #4a505a; }
    .content pre { padding: 12px 16px; border-radius: 6px; background: #f4f5f7; white-space: pre-wrap; }
    .content code { font: 14px/1.5 Menlo, Consolas, monospace; }
    .content hr { margin: 28px 0; border: 0; border-top: 1px solid #d9dce1; }
    .content table { border-collapse: collapse; }
    .content th, .content td { padding: 6px 16px 6px 0; border-bottom: 1px solid #d9dce1; text-align: left; }
    .content a.button { display: inline-block; padding: 12px 22px; border-radius: 8px; background: #22252a; color: #ffffff; font-weight: 600; text-decoration: none; }
    .footer { margin-top: 40px; padding-top: 16px; border-top: 1px solid #d9dce1; color: #5f6670; font-size: 13px; }
    .footer a { color: #5f6670; }`;
}
