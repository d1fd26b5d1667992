import type { ReactNode } from 'react';
import { api } from '../api/client.ts';
import { openDashboard } from '../desk/chosen-newsletter.ts';
import { useWho } from '../desk/who.ts';
import { Form } from '../forms/form.tsx';
import { Hint } from '../layout/section.tsx';
import { localZone } from '../wording/time.ts';
import { Doorway } from './doorway.tsx';
import { AddressField, NameFields, NewPasswordField } from './fields.tsx';

export default function RegisterScreen(): ReactNode {
  if (!useWho().is_registration_open) {
    return (
      <Doorway title="Registration is closed">
        <Hint>This site takes new authors only by invitation.</Hint>
      </Doorway>
    );
  }

  return (
    <Doorway title="Create an account">
      <Form
        initial={{ email: '', password: '', name: '', username: '', timezone: localZone() }}
        submit={(body) => api.POST('/auth/register', { body })}
        action="Create account"
        onDone={() => openDashboard()}
      >
        {(form) => (
          <>
            <AddressField {...form.getInputProps('email')} />
            <NewPasswordField {...form.getInputProps('password')} />
            <NameFields name={form.getInputProps('name')} username={form.getInputProps('username')} />
          </>
        )}
      </Form>
    </Doorway>
  );
}
