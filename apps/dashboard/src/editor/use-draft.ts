import { useMutation } from '@tanstack/react-query';
import { isEqual, pick } from 'es-toolkit';
import { useEffect, useRef, useState } from 'react';
import { isRefusal } from '../api/api-error.ts';
import { api, bodyOf, byId, type Schemas } from '../api/client.ts';
import { BODY_IS_MEANT } from '../emails/new-email.tsx';
import type { Email } from '../emails/wording.ts';

const PAUSE = 700;
const PAUSE_AFTER_FAILURE = 5000;

export type Writing = Pick<Email, 'subject' | 'body'>;

export interface Draft {
  writing: Writing;
  write: (changes: Partial<Writing>) => void;
  /** The email as the server last confirmed it. */
  saved: Email;
  isDirty: boolean;
  hasConflict: boolean;
  error: Error | null;
  /** Saves the writing now, along with any other fields. */
  save: (fields?: Schemas['EmailUpdateInput']) => Promise<Email>;
  /** Goes on from a version that was saved elsewhere. */
  continueFrom: (email: Email, writing: Writing) => void;
}

/** Every save names the version that it builds on, so the server refuses one that would overwrite other work. */
export function useDraft(email: Email): Draft {
  const [writing, setWriting] = useState<Writing>(pick(email, ['subject', 'body']));
  const [stored, setStored] = useState({ email, writing });
  const version = useRef(email.version);

  const { mutate, mutateAsync, isPending, error, reset } = useMutation({
    // Saves wait their turn, so that each knows the version which the one before it made.
    scope: { id: email.id },
    mutationFn: async (fields: Schemas['EmailUpdateInput'] & Writing) => {
      const body = { ...fields, expected_version: version.current };
      const saved = await bodyOf(
        api.PATCH('/v1/emails/{id}', { ...byId(email.id), body, headers: BODY_IS_MEANT }),
      );
      version.current = saved.version;
      // What was sent counts as saved, even if the server tidied it.
      setStored({ email: saved, writing: pick(fields, ['subject', 'body']) });
      return saved;
    },
  });
  const isDirty = !isEqual(writing, stored.writing);
  const hasConflict = isRefusal(error, 'email_changed');

  useEffect(() => {
    if (!isDirty || isPending || hasConflict) return;
    const timer = setTimeout(() => mutate(writing), error ? PAUSE_AFTER_FAILURE : PAUSE);
    return () => clearTimeout(timer);
  }, [writing, isDirty, isPending, hasConflict, error, mutate]);

  return {
    writing,
    write: (changes) => setWriting((before) => ({ ...before, ...changes })),
    saved: stored.email,
    isDirty,
    hasConflict,
    error,
    save: (fields) => mutateAsync({ ...fields, ...writing }),
    continueFrom(theirs, next) {
      version.current = theirs.version;
      setStored({ email: theirs, writing: pick(theirs, ['subject', 'body']) });
      setWriting(next);
      reset();
    },
  };
}
