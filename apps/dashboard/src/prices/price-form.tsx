import { Group, NumberInput, Textarea } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type Schemas } from '../api/client.ts';
import { Choice } from '../forms/choice.tsx';
import { Form } from '../forms/form.tsx';
import { decimalsOf } from '../wording/money.ts';

const NAMES = new Intl.DisplayNames('en', { type: 'currency' });
const CURRENCIES = Object.fromEntries(
  Intl.supportedValuesOf('currency').map((code) => [code.toLowerCase(), `${code} · ${NAMES.of(code)}`]),
);

export function PriceForm(): ReactNode {
  const initial: Pick<Schemas['PriceInput'], 'amount' | 'currency' | 'cadence' | 'description'> = {
    amount: 5,
    currency: 'usd',
    cadence: 'month',
    description: '',
  };

  return (
    <Form
      initial={initial}
      submit={(price) =>
        api.POST('/v1/prices', {
          body: { ...price, amount: Math.round(price.amount * 10 ** decimalsOf(price.currency)) },
        })
      }
      action="Offer this price"
    >
      {(form) => (
        <>
          <Group grow align="flex-start">
            <NumberInput
              label="Amount"
              required
              min={0}
              hideControls
              decimalScale={decimalsOf(form.values.currency)}
              data-autofocus
              {...form.getInputProps('amount')}
            />
            <Choice label="Currency" options={CURRENCIES} {...form.getInputProps('currency')} />
          </Group>
          <Choice
            label="Charged"
            options={{ month: 'Every month', year: 'Every year' }}
            {...form.getInputProps('cadence')}
          />
          <Textarea label="What readers get" {...form.getInputProps('description')} />
        </>
      )}
    </Form>
  );
}
