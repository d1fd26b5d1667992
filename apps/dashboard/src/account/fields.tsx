import type { PasswordInputProps, TextInputProps } from '@mantine/core';
import { PasswordInput, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { asText } from '../wording/text.ts';

export function AddressField(props: TextInputProps): ReactNode {
  return <TextInput label="Email address" type="email" autoComplete="username" required {...props} />;
}

export function PasswordField(props: PasswordInputProps): ReactNode {
  return <PasswordInput label="Password" autoComplete="current-password" required {...props} />;
}

export function NewPasswordField(props: PasswordInputProps): ReactNode {
  return (
    <PasswordField
      label="New password"
      description="At least 10 characters."
      autoComplete="new-password"
      {...props}
    />
  );
}

export function NameFields({
  name,
  username,
}: {
  name: TextInputProps;
  username: TextInputProps;
}): ReactNode {
  return (
    <>
      <TextInput label="Name of the newsletter" required {...name} />
      <TextInput
        label="Username"
        description={`Readers find it at ${location.host}/${asText(username.value) || '…'}`}
        autoCapitalize="none"
        required
        {...username}
      />
    </>
  );
}
