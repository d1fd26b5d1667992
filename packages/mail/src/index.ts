export { type Content, fillLinks, linkSlot, renderContent, type Source } from './content.ts';
export { escapeHtml, renderBody } from './markdown.ts';
export type { Message } from './message.ts';
export type { SendResult } from './send-result.ts';
export { createMailer, type Mailer } from './smtp.ts';
