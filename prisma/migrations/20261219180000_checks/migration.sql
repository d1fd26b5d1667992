-- Addresses and usernames are stored in lower case, so that their unique indexes ignore case.
ALTER TABLE subscribers ADD CONSTRAINT subscribers_address_is_lower_case CHECK (email_address !~ '[A-Z]');
ALTER TABLE users ADD CONSTRAINT users_address_is_lower_case CHECK (email_address !~ '[A-Z]');
ALTER TABLE newsletters ADD CONSTRAINT newsletters_username_is_lower_case CHECK (username !~ '[A-Z]');

-- Nobody who opted out has a type that gets mail, and nobody is unsubscribed without a date.
ALTER TABLE subscribers ADD CONSTRAINT subscribers_type_respects_opt_out CHECK (
  CASE WHEN unsubscribed_at IS NULL THEN type <> 'unsubscribed'
  ELSE type IN ('unsubscribed', 'complained', 'undeliverable', 'removed', 'blocked') END
);

ALTER TABLE subscribers ADD CONSTRAINT subscribers_type_respects_ban CHECK ((banned_at IS NULL) = (type <> 'removed'));
ALTER TABLE subscribers ADD CONSTRAINT subscribers_type_respects_complaint CHECK (
  CASE WHEN complained_at IS NULL THEN type <> 'complained' ELSE type IN ('complained', 'removed') END
);

ALTER TABLE stripe_subscriptions ADD CONSTRAINT stripe_subscriptions_ending_has_a_date
  CHECK ((ending IS NULL) = (ending_requested_at IS NULL));

ALTER TABLE deliveries ADD CONSTRAINT deliveries_finish_with_an_outcome
  CHECK ((finished_at IS NULL) = (status IN ('queued', 'sending')));

-- Counted on every request, and worth nothing after a crash.
ALTER TABLE rate_limits SET UNLOGGED;
