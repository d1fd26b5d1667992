import { MailDev } from 'maildev';
import { freePort } from '../ports.ts';

export interface Inbox {
  smtpUrl: string;
  webUrl: string;
  stop(): Promise<void>;
}

const HOST = '127.0.0.1';

/** A mail server that delivers nothing, and shows what it was given. It keeps the newest thousand. */
export async function startInbox(folder: string): Promise<Inbox> {
  const web = await freePort();
  const maildev = new MailDev({
    ip: HOST,
    webIp: HOST,
    smtp: 0,
    web,
    mailDirectory: folder,
    maxEmails: 1000,
    silent: true,
  });
  // It announces itself even when told to be silent.
  const { info } = console;
  console.info = (): void => {};
  const { smtp } = await maildev.start().finally(() => (console.info = info));
  return {
    smtpUrl: `smtp://${HOST}:${smtp.getAddress().port}?ignoreTLS=true`,
    webUrl: `http://${HOST}:${web}`,
    stop: () => maildev.stop(),
  };
}
