import { Card } from '@mantine/core';
import type { ReactNode } from 'react';
import { GuardUnsaved } from '../forms/unsaved.tsx';
import { Page } from '../layout/page.tsx';
import { AutomationForm } from './automation-form.tsx';

export default function NewAutomationScreen(): ReactNode {
  return (
    <Page title="New automation" back={{ to: '/dashboard/automations', label: 'Automations' }}>
      <Card maw={760}>
        <GuardUnsaved>
          <AutomationForm />
        </GuardUnsaved>
      </Card>
    </Page>
  );
}
