import { type Account, find, identity, insert } from '../account/account.ts';
import type { Customer } from '../account/objects.ts';

export function createCustomer(account: Account, fields: Partial<Customer>): Customer {
  return insert(account.customers, {
    ...identity(account, 'cus', 'customer'),
    description: null,
    email: null,
    metadata: {},
    name: null,
    ...fields,
  });
}

/** The given customer or else a new one, under the address that was typed at checkout. */
export function payingCustomer(account: Account, id?: string | null, email?: string | null): Customer {
  const customer = id ? find(account.customers, id, 'customer') : createCustomer(account, {});
  if (email) customer.email = email;
  return customer;
}
