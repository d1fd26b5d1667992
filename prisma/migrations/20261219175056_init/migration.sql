-- CreateEnum
CREATE TYPE "api_key_scope" AS ENUM ('newsletter', 'account');

-- CreateEnum
CREATE TYPE "subscriber_type" AS ENUM ('unactivated', 'regular', 'premium', 'gifted', 'trialed', 'churning', 'past_due', 'churned', 'paused', 'unpaid', 'upcoming', 'unsubscribed', 'complained', 'undeliverable', 'removed', 'blocked');

-- CreateEnum
CREATE TYPE "bulk_action_status" AS ENUM ('not_started', 'in_progress', 'processed', 'failed', 'cancelled');

-- CreateEnum
CREATE TYPE "import_status" AS ENUM ('validating', 'not_started', 'in_progress', 'succeeded', 'failed');

-- CreateEnum
CREATE TYPE "stripe_ending" AS ENUM ('period_end', 'now');

-- CreateEnum
CREATE TYPE "email_status" AS ENUM ('draft', 'scheduled', 'about_to_send', 'in_flight', 'paused', 'cancelled', 'sent', 'resending', 'transactional', 'imported', 'deleted');

-- CreateEnum
CREATE TYPE "email_type" AS ENUM ('public', 'private', 'premium', 'free', 'churned', 'archival');

-- CreateEnum
CREATE TYPE "archival_mode" AS ENUM ('enabled', 'enabled_for_subscribers', 'enabled_for_paid_subscribers', 'archive_only', 'disabled');

-- CreateEnum
CREATE TYPE "delivery_kind" AS ENUM ('broadcast', 'single', 'confirmation', 'reminder', 'welcome', 'magic_link', 'address_change', 'gift', 'gift_ended');

-- CreateEnum
CREATE TYPE "delivery_status" AS ENUM ('queued', 'sending', 'sent', 'failed', 'uncertain', 'skipped');

-- CreateEnum
CREATE TYPE "automation_attempt_status" AS ENUM ('pending', 'processed', 'failed', 'skipped');

-- CreateEnum
CREATE TYPE "webhook_attempt_status" AS ENUM ('unattempted', 'successful', 'failed');

-- CreateTable
CREATE TABLE "users" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "email_address" TEXT NOT NULL,
    "password_hash" TEXT NOT NULL,
    "is_staff" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "signed_in_at" TIMESTAMPTZ(3),
    "totp_secret" TEXT,
    "totp_step" INTEGER,
    "recovery_codes" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "user_id" UUID NOT NULL,
    "hash" TEXT NOT NULL,
    "user_agent" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memberships" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "email_address" TEXT NOT NULL,
    "user_id" UUID,
    "permissions" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "memberships_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "newsletters" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "owner_id" UUID NOT NULL,
    "username" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "from_name" TEXT NOT NULL DEFAULT '',
    "from_address" TEXT NOT NULL DEFAULT '',
    "reply_to_address" TEXT NOT NULL DEFAULT '',
    "tint_color" TEXT NOT NULL DEFAULT '#0069FF',
    "timezone" TEXT NOT NULL DEFAULT 'Etc/UTC',
    "signup_redirect_url" TEXT NOT NULL DEFAULT '',
    "confirmation_redirect_url" TEXT NOT NULL DEFAULT '',
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "template" TEXT NOT NULL DEFAULT 'modern',
    "header" TEXT NOT NULL DEFAULT '',
    "footer" TEXT NOT NULL DEFAULT '',
    "confirmation_subject" TEXT NOT NULL DEFAULT '',
    "confirmation_text" TEXT NOT NULL DEFAULT '',
    "reminder_subject" TEXT NOT NULL DEFAULT '',
    "reminder_text" TEXT NOT NULL DEFAULT '',
    "welcome_subject" TEXT NOT NULL DEFAULT '',
    "welcome_text" TEXT NOT NULL DEFAULT '',
    "tracks_opens" BOOLEAN NOT NULL DEFAULT false,
    "tracks_clicks" BOOLEAN NOT NULL DEFAULT false,
    "adds_utm" BOOLEAN NOT NULL DEFAULT false,
    "deny_list" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "stripe_product_id" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "suspended_at" TIMESTAMPTZ(3),
    "deleted_at" TIMESTAMPTZ(3),

    CONSTRAINT "newsletters_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "api_keys" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "label" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "scope" "api_key_scope" NOT NULL,
    "permissions" JSONB NOT NULL,
    "is_staff" BOOLEAN NOT NULL DEFAULT false,
    "sending_confirmed_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "api_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "counters" (
    "newsletter_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "value" INTEGER NOT NULL,

    CONSTRAINT "counters_pkey" PRIMARY KEY ("newsletter_id","name")
);

-- CreateTable
CREATE TABLE "subscribers" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "secondary_id" INTEGER NOT NULL,
    "email_address" TEXT NOT NULL,
    "type" "subscriber_type" NOT NULL,
    "notes" TEXT NOT NULL DEFAULT '',
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "source" TEXT NOT NULL,
    "ip_address" TEXT,
    "referrer_url" TEXT NOT NULL DEFAULT '',
    "utm_campaign" TEXT NOT NULL DEFAULT '',
    "utm_medium" TEXT NOT NULL DEFAULT '',
    "utm_source" TEXT NOT NULL DEFAULT '',
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "confirmed_at" TIMESTAMPTZ(3),
    "unsubscribed_at" TIMESTAMPTZ(3),
    "unsubscription_source" TEXT,
    "unsubscription_reason" TEXT,
    "unsubscription_email_id" UUID,
    "banned_at" TIMESTAMPTZ(3),
    "complained_at" TIMESTAMPTZ(3),
    "blocked_at" TIMESTAMPTZ(3),
    "undeliverable_at" TIMESTAMPTZ(3),
    "undeliverable_reason" TEXT,
    "gifted_at" TIMESTAMPTZ(3),
    "gift_ends_at" TIMESTAMPTZ(3),
    "gift_message" TEXT,
    "billing_type" "subscriber_type",
    "upgraded_at" TIMESTAMPTZ(3),
    "churned_at" TIMESTAMPTZ(3),
    "stripe_customer_id" TEXT,
    "last_open_at" TIMESTAMPTZ(3),
    "last_click_at" TIMESTAMPTZ(3),
    "sign_ins" INTEGER NOT NULL DEFAULT 0,

    CONSTRAINT "subscribers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "deleted_subscribers" (
    "id" UUID NOT NULL,
    "newsletter_id" UUID NOT NULL,
    "snapshot" JSONB NOT NULL,
    "deleted_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "deleted_subscribers_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "suppressions" (
    "newsletter_id" UUID NOT NULL,
    "address_hash" TEXT NOT NULL,
    "banned_at" TIMESTAMPTZ(3),
    "complained_at" TIMESTAMPTZ(3),
    "unsubscribed_at" TIMESTAMPTZ(3),

    CONSTRAINT "suppressions_pkey" PRIMARY KEY ("newsletter_id","address_hash")
);

-- CreateTable
CREATE TABLE "tags" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "secondary_id" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "color" TEXT NOT NULL,
    "description" TEXT,
    "public_description" TEXT,
    "subscriber_editable" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "tags_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "subscriber_tags" (
    "newsletter_id" UUID NOT NULL,
    "subscriber_id" UUID NOT NULL,
    "tag_id" UUID NOT NULL,

    CONSTRAINT "subscriber_tags_pkey" PRIMARY KEY ("subscriber_id","tag_id")
);

-- CreateTable
CREATE TABLE "segments" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "filters" JSONB NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "segments_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "notes" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "subject_table" TEXT NOT NULL,
    "subject_id" UUID NOT NULL,
    "body" TEXT NOT NULL,
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "source" TEXT NOT NULL,
    "user_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "notes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bulk_actions" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "metadata" JSONB NOT NULL,
    "origin" JSONB NOT NULL,
    "status" "bulk_action_status" NOT NULL DEFAULT 'not_started',
    "total" INTEGER NOT NULL DEFAULT 0,
    "changed" INTEGER NOT NULL DEFAULT 0,
    "skipped" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "bulk_actions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "bulk_action_batches" (
    "bulk_action_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "ids" UUID[],

    CONSTRAINT "bulk_action_batches_pkey" PRIMARY KEY ("bulk_action_id","position")
);

-- CreateTable
CREATE TABLE "stored_files" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "name" TEXT NOT NULL,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "stored_files_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stored_file_pieces" (
    "file_id" UUID NOT NULL,
    "position" INTEGER NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "stored_file_pieces_pkey" PRIMARY KEY ("file_id","position")
);

-- CreateTable
CREATE TABLE "imports" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "file_id" UUID NOT NULL,
    "label" TEXT NOT NULL,
    "status" "import_status" NOT NULL DEFAULT 'validating',
    "origin" JSONB NOT NULL,
    "links_stripe" BOOLEAN NOT NULL,
    "takes_posts" BOOLEAN NOT NULL,
    "waits" BOOLEAN NOT NULL,
    "choices" JSONB NOT NULL,
    "plan" JSONB,
    "has_posts" BOOLEAN NOT NULL DEFAULT false,
    "error" TEXT,
    "done" INTEGER NOT NULL DEFAULT 0,
    "created" INTEGER NOT NULL DEFAULT 0,
    "updated" INTEGER NOT NULL DEFAULT 0,
    "existing" INTEGER NOT NULL DEFAULT 0,
    "rejected" INTEGER NOT NULL DEFAULT 0,
    "posts" INTEGER NOT NULL DEFAULT 0,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "imports_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "import_problems" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "import_id" UUID NOT NULL,
    "is_rejection" BOOLEAN NOT NULL,
    "file" TEXT NOT NULL,
    "line" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "cells" TEXT[],

    CONSTRAINT "import_problems_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "exports" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "collections" TEXT[],
    "format" TEXT NOT NULL,
    "columns" TEXT[],
    "filter" JSONB NOT NULL,
    "file_id" UUID,
    "error" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),
    "expires_at" TIMESTAMPTZ(3),

    CONSTRAINT "exports_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "prices" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "stripe_id" TEXT NOT NULL,
    "stripe_product_id" TEXT NOT NULL,
    "amount" INTEGER NOT NULL,
    "currency" TEXT NOT NULL,
    "cadence" TEXT NOT NULL,
    "description" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "prices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stripe_subscriptions" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "subscriber_id" UUID NOT NULL,
    "stripe_id" TEXT NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "customer_id" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "type" "subscriber_type",
    "renews" BOOLEAN NOT NULL,
    "is_paused" BOOLEAN NOT NULL,
    "item_id" TEXT NOT NULL,
    "price_id" TEXT NOT NULL,
    "amount" INTEGER,
    "currency" TEXT NOT NULL,
    "cadence" TEXT NOT NULL,
    "started_at" TIMESTAMPTZ(3) NOT NULL,
    "period_ends_at" TIMESTAMPTZ(3),
    "ended_at" TIMESTAMPTZ(3),
    "ending" "stripe_ending",
    "ending_requested_at" TIMESTAMPTZ(3),
    "ending_confirmed_at" TIMESTAMPTZ(3),
    "wants_pause" BOOLEAN,
    "wanted_price_id" TEXT,

    CONSTRAINT "stripe_subscriptions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "stripe_events" (
    "id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "subscription_id" TEXT,
    "received_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "stripe_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "emails" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "secondary_id" INTEGER,
    "subject" TEXT NOT NULL,
    "body" TEXT NOT NULL DEFAULT '',
    "slug" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "canonical_url" TEXT NOT NULL DEFAULT '',
    "image" TEXT NOT NULL DEFAULT '',
    "featured" BOOLEAN NOT NULL DEFAULT false,
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "type" "email_type" NOT NULL DEFAULT 'public',
    "status" "email_status" NOT NULL DEFAULT 'draft',
    "status_reason" TEXT,
    "source" TEXT NOT NULL,
    "archival_mode" "archival_mode" NOT NULL DEFAULT 'enabled',
    "filters" JSONB NOT NULL,
    "template" TEXT,
    "version" INTEGER NOT NULL DEFAULT 1,
    "title" TEXT NOT NULL DEFAULT '',
    "teaser" TEXT NOT NULL DEFAULT '',
    "release_at" TIMESTAMPTZ(3),
    "published_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "modified_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "emails_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "email_revisions" (
    "id" SERIAL NOT NULL,
    "email_id" UUID NOT NULL,
    "field" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "user_id" UUID,
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "email_revisions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "snippets" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "identifier" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "content" TEXT NOT NULL DEFAULT '',
    "mode" TEXT NOT NULL DEFAULT 'fancy',
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "snippets_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "images" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "extension" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "images_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "deliveries" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "send_id" UUID NOT NULL,
    "kind" "delivery_kind" NOT NULL,
    "email_id" UUID,
    "subscriber_id" UUID NOT NULL,
    "automation_id" UUID,
    "email_address" TEXT NOT NULL,
    "status" "delivery_status" NOT NULL DEFAULT 'queued',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "detail" TEXT NOT NULL DEFAULT '',
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),
    "bounce" TEXT,
    "opened_at" TIMESTAMPTZ(3),
    "clicked_at" TIMESTAMPTZ(3),

    CONSTRAINT "deliveries_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "feedback_receipts" (
    "key" TEXT NOT NULL,
    "received_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "feedback_receipts_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "notices" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "email_address" TEXT NOT NULL,
    "from_name" TEXT NOT NULL,
    "from_address" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "html" TEXT,
    "text" TEXT NOT NULL,
    "subscriber_id" UUID,

    CONSTRAINT "notices_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "external_events" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "type" TEXT NOT NULL,
    "subscriber_id" UUID,
    "email_id" UUID,
    "source" TEXT NOT NULL,
    "actor" JSONB NOT NULL DEFAULT '{}',
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "external_events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "tallies" (
    "subject_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "slot" INTEGER NOT NULL,
    "value" INTEGER NOT NULL,

    CONSTRAINT "tallies_pkey" PRIMARY KEY ("subject_id","name","slot")
);

-- CreateTable
CREATE TABLE "automations" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "name" TEXT NOT NULL,
    "is_active" BOOLEAN NOT NULL DEFAULT true,
    "trigger" TEXT NOT NULL,
    "filters" JSONB NOT NULL,
    "checks_again" BOOLEAN NOT NULL DEFAULT false,
    "steps" JSONB NOT NULL,
    "metadata" JSONB NOT NULL DEFAULT '{}',
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "automations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "automation_attempts" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "automation_id" UUID NOT NULL,
    "event_id" UUID NOT NULL,
    "subscriber_id" UUID,
    "position" INTEGER NOT NULL,
    "step" JSONB NOT NULL,
    "depth" INTEGER NOT NULL,
    "status" "automation_attempt_status" NOT NULL,
    "reason" TEXT,
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "automation_attempts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhooks" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "newsletter_id" UUID NOT NULL,
    "automation_id" UUID,
    "url" TEXT NOT NULL,
    "signing_key" TEXT NOT NULL DEFAULT '',
    "description" TEXT NOT NULL DEFAULT '',
    "event_types" TEXT[],
    "is_enabled" BOOLEAN NOT NULL DEFAULT true,
    "failures" INTEGER NOT NULL DEFAULT 0,
    "busy_until" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "webhooks_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "webhook_attempts" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "webhook_id" UUID NOT NULL,
    "event_id" UUID,
    "event_type" TEXT NOT NULL,
    "cause_id" UUID NOT NULL,
    "status" "webhook_attempt_status" NOT NULL DEFAULT 'unattempted',
    "tries" INTEGER NOT NULL DEFAULT 0,
    "error" TEXT,
    "duration_ms" INTEGER,
    "due_at" TIMESTAMPTZ(3) NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL,
    "finished_at" TIMESTAMPTZ(3),

    CONSTRAINT "webhook_attempts_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "jobs" (
    "id" UUID NOT NULL DEFAULT new_id(),
    "name" TEXT NOT NULL,
    "payload" JSONB NOT NULL,
    "run_at" TIMESTAMPTZ(3) NOT NULL,
    "offered_until" TIMESTAMPTZ(3),
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "last_error" TEXT,
    "failed_at" TIMESTAMPTZ(3),
    "created_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "jobs_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "rate_limits" (
    "key" TEXT NOT NULL,
    "hits" INTEGER NOT NULL,
    "expires_at" TIMESTAMPTZ(6) NOT NULL,

    CONSTRAINT "rate_limits_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "idempotent_requests" (
    "id" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "response" BYTEA,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "idempotent_requests_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "holds" (
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "holds_pkey" PRIMARY KEY ("since")
);

-- CreateTable
CREATE TABLE "install_keys" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "install_keys_pkey" PRIMARY KEY ("name")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_email_address_key" ON "users"("email_address");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_hash_key" ON "sessions"("hash");

-- CreateIndex
CREATE INDEX "sessions_user_id_idx" ON "sessions"("user_id");

-- CreateIndex
CREATE INDEX "memberships_user_id_idx" ON "memberships"("user_id");

-- CreateIndex
CREATE UNIQUE INDEX "memberships_newsletter_id_email_address_key" ON "memberships"("newsletter_id", "email_address");

-- CreateIndex
CREATE UNIQUE INDEX "newsletters_username_key" ON "newsletters"("username");

-- CreateIndex
CREATE INDEX "newsletters_owner_id_idx" ON "newsletters"("owner_id");

-- CreateIndex
CREATE UNIQUE INDEX "api_keys_hash_key" ON "api_keys"("hash");

-- CreateIndex
CREATE INDEX "api_keys_newsletter_id_idx" ON "api_keys"("newsletter_id");

-- CreateIndex
CREATE INDEX "subscribers_newsletter_id_created_at_id_idx" ON "subscribers"("newsletter_id", "created_at", "id");

-- CreateIndex
CREATE INDEX "subscribers_address_search_idx" ON "subscribers" USING GIN ("email_address" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "subscribers_stripe_customer_id_idx" ON "subscribers"("stripe_customer_id") WHERE (stripe_customer_id IS NOT NULL);

-- CreateIndex
CREATE UNIQUE INDEX "subscribers_newsletter_id_id_key" ON "subscribers"("newsletter_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "subscribers_newsletter_id_email_address_key" ON "subscribers"("newsletter_id", "email_address");

-- CreateIndex
CREATE INDEX "deleted_subscribers_newsletter_id_idx" ON "deleted_subscribers"("newsletter_id");

-- CreateIndex
CREATE UNIQUE INDEX "tags_newsletter_id_id_key" ON "tags"("newsletter_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "tags_newsletter_id_name_key" ON "tags"("newsletter_id", "name");

-- CreateIndex
CREATE INDEX "subscriber_tags_tag_id_idx" ON "subscriber_tags"("tag_id");

-- CreateIndex
CREATE UNIQUE INDEX "segments_newsletter_id_name_key" ON "segments"("newsletter_id", "name");

-- CreateIndex
CREATE INDEX "notes_newsletter_id_id_idx" ON "notes"("newsletter_id", "id");

-- CreateIndex
CREATE INDEX "notes_subject_id_idx" ON "notes"("subject_id");

-- CreateIndex
CREATE INDEX "bulk_actions_newsletter_id_id_idx" ON "bulk_actions"("newsletter_id", "id");

-- CreateIndex
CREATE INDEX "imports_newsletter_id_id_idx" ON "imports"("newsletter_id", "id");

-- CreateIndex
CREATE INDEX "import_problems_import_id_is_rejection_id_idx" ON "import_problems"("import_id", "is_rejection", "id");

-- CreateIndex
CREATE INDEX "exports_newsletter_id_id_idx" ON "exports"("newsletter_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "prices_stripe_id_key" ON "prices"("stripe_id");

-- CreateIndex
CREATE INDEX "prices_newsletter_id_idx" ON "prices"("newsletter_id");

-- CreateIndex
CREATE UNIQUE INDEX "stripe_subscriptions_stripe_id_key" ON "stripe_subscriptions"("stripe_id");

-- CreateIndex
CREATE INDEX "stripe_subscriptions_subscriber_id_idx" ON "stripe_subscriptions"("subscriber_id");

-- CreateIndex
CREATE INDEX "stripe_subscriptions_newsletter_id_idx" ON "stripe_subscriptions"("newsletter_id");

-- CreateIndex
CREATE INDEX "stripe_subscriptions_customer_id_idx" ON "stripe_subscriptions"("customer_id");

-- CreateIndex
CREATE UNIQUE INDEX "emails_newsletter_id_id_key" ON "emails"("newsletter_id", "id");

-- CreateIndex
CREATE UNIQUE INDEX "emails_newsletter_id_slug_key" ON "emails"("newsletter_id", "slug");

-- CreateIndex
CREATE INDEX "email_revisions_email_id_field_id_idx" ON "email_revisions"("email_id", "field", "id");

-- CreateIndex
CREATE UNIQUE INDEX "snippets_newsletter_id_identifier_key" ON "snippets"("newsletter_id", "identifier");

-- CreateIndex
CREATE INDEX "images_newsletter_id_id_idx" ON "images"("newsletter_id", "id");

-- CreateIndex
CREATE INDEX "deliveries_automation_id_idx" ON "deliveries"("automation_id") WHERE (automation_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "deliveries_email_id_id_idx" ON "deliveries"("email_id", "id");

-- CreateIndex
CREATE INDEX "deliveries_subscriber_id_idx" ON "deliveries"("subscriber_id");

-- CreateIndex
CREATE INDEX "deliveries_waiting_idx" ON "deliveries"("send_id", "due_at") WHERE (finished_at IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "deliveries_send_id_subscriber_id_key" ON "deliveries"("send_id", "subscriber_id");

-- CreateIndex
CREATE INDEX "external_events_newsletter_id_id_idx" ON "external_events"("newsletter_id", "id");

-- CreateIndex
CREATE INDEX "external_events_subscriber_id_idx" ON "external_events"("subscriber_id");

-- CreateIndex
CREATE INDEX "external_events_email_id_type_idx" ON "external_events"("email_id", "type") WHERE (email_id IS NOT NULL);

-- CreateIndex
CREATE INDEX "automations_newsletter_id_trigger_idx" ON "automations"("newsletter_id", "trigger");

-- CreateIndex
CREATE INDEX "automation_attempts_subscriber_id_idx" ON "automation_attempts"("subscriber_id");

-- CreateIndex
CREATE INDEX "automation_attempts_automation_id_position_due_at_idx" ON "automation_attempts"("automation_id", "position", "due_at") WHERE (finished_at IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "automation_attempts_automation_id_event_id_position_key" ON "automation_attempts"("automation_id", "event_id", "position");

-- CreateIndex
CREATE INDEX "webhooks_newsletter_id_idx" ON "webhooks"("newsletter_id");

-- CreateIndex
CREATE INDEX "webhook_attempts_webhook_id_id_idx" ON "webhook_attempts"("webhook_id", "id");

-- CreateIndex
CREATE INDEX "webhook_attempts_waiting_idx" ON "webhook_attempts"("webhook_id", "due_at") WHERE (finished_at IS NULL);

-- CreateIndex
CREATE UNIQUE INDEX "webhook_attempts_event_id_webhook_id_cause_id_key" ON "webhook_attempts"("event_id", "webhook_id", "cause_id");

-- CreateIndex
CREATE INDEX "jobs_run_at_idx" ON "jobs"("run_at") WHERE (failed_at IS NULL);

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "memberships" ADD CONSTRAINT "memberships_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "newsletters" ADD CONSTRAINT "newsletters_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "counters" ADD CONSTRAINT "counters_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "subscribers" ADD CONSTRAINT "subscribers_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "suppressions" ADD CONSTRAINT "suppressions_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "tags" ADD CONSTRAINT "tags_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "subscriber_tags" ADD CONSTRAINT "subscriber_tags_newsletter_id_subscriber_id_fkey" FOREIGN KEY ("newsletter_id", "subscriber_id") REFERENCES "subscribers"("newsletter_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "subscriber_tags" ADD CONSTRAINT "subscriber_tags_newsletter_id_tag_id_fkey" FOREIGN KEY ("newsletter_id", "tag_id") REFERENCES "tags"("newsletter_id", "id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "segments" ADD CONSTRAINT "segments_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "notes" ADD CONSTRAINT "notes_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bulk_actions" ADD CONSTRAINT "bulk_actions_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "bulk_action_batches" ADD CONSTRAINT "bulk_action_batches_bulk_action_id_fkey" FOREIGN KEY ("bulk_action_id") REFERENCES "bulk_actions"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "stored_file_pieces" ADD CONSTRAINT "stored_file_pieces_file_id_fkey" FOREIGN KEY ("file_id") REFERENCES "stored_files"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "imports" ADD CONSTRAINT "imports_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "import_problems" ADD CONSTRAINT "import_problems_import_id_fkey" FOREIGN KEY ("import_id") REFERENCES "imports"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "exports" ADD CONSTRAINT "exports_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "prices" ADD CONSTRAINT "prices_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "emails" ADD CONSTRAINT "emails_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "email_revisions" ADD CONSTRAINT "email_revisions_email_id_fkey" FOREIGN KEY ("email_id") REFERENCES "emails"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "snippets" ADD CONSTRAINT "snippets_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "images" ADD CONSTRAINT "images_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "automations" ADD CONSTRAINT "automations_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "automation_attempts" ADD CONSTRAINT "automation_attempts_automation_id_fkey" FOREIGN KEY ("automation_id") REFERENCES "automations"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_newsletter_id_fkey" FOREIGN KEY ("newsletter_id") REFERENCES "newsletters"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_automation_id_fkey" FOREIGN KEY ("automation_id") REFERENCES "automations"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "webhook_attempts" ADD CONSTRAINT "webhook_attempts_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "webhooks"("id") ON DELETE CASCADE ON UPDATE CASCADE;

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "users" FOR EACH STATEMENT
  WHEN (NOT 'users' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'users can be written only by an action that names it', 'Use an action from packages/core/src/user/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "created_at" ON "users" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of users are read-only: id, created_at', 'Use an action from packages/core/src/user/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "sessions" FOR EACH STATEMENT
  WHEN (NOT 'sessions' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'sessions can be written only by an action that names it', 'Use an action from packages/core/src/session/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "user_id", "hash" ON "sessions" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."user_id" IS DISTINCT FROM NEW."user_id"
    OR OLD."hash" IS DISTINCT FROM NEW."hash")
  EXECUTE FUNCTION refuse('PK002', 'these columns of sessions are read-only: id, user_id, hash', 'Use an action from packages/core/src/session/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "memberships" FOR EACH STATEMENT
  WHEN (NOT 'memberships' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'memberships can be written only by an action that names it', 'Use an action from packages/core/src/membership/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "email_address" ON "memberships" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."email_address" IS DISTINCT FROM NEW."email_address")
  EXECUTE FUNCTION refuse('PK002', 'these columns of memberships are read-only: id, newsletter_id, email_address', 'Use an action from packages/core/src/membership/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "newsletters" FOR EACH STATEMENT
  WHEN (NOT 'newsletters' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'newsletters can be written only by an action that names it', 'Use an action from packages/core/src/newsletter/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "created_at" ON "newsletters" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of newsletters are read-only: id, created_at', 'Use an action from packages/core/src/newsletter/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "api_keys" FOR EACH STATEMENT
  WHEN (NOT 'api_keys' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'api_keys can be written only by an action that names it', 'Use an action from packages/core/src/api-key/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "hash", "scope", "is_staff" ON "api_keys" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."hash" IS DISTINCT FROM NEW."hash"
    OR OLD."scope" IS DISTINCT FROM NEW."scope"
    OR OLD."is_staff" IS DISTINCT FROM NEW."is_staff")
  EXECUTE FUNCTION refuse('PK002', 'these columns of api_keys are read-only: id, newsletter_id, hash, scope, is_staff', 'Use an action from packages/core/src/api-key/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "counters" FOR EACH STATEMENT
  WHEN (NOT 'counters' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'counters can be written only by an action that names it', 'Use an action from packages/core/src/counter/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "subscribers" FOR EACH STATEMENT
  WHEN (NOT 'subscribers' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'subscribers can be written only by an action that names it', 'Use an action from packages/core/src/subscriber/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "secondary_id", "source", "created_at" ON "subscribers" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."secondary_id" IS DISTINCT FROM NEW."secondary_id"
    OR OLD."source" IS DISTINCT FROM NEW."source"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of subscribers are read-only: id, newsletter_id, secondary_id, source, created_at', 'Use an action from packages/core/src/subscriber/actions.');

CREATE TRIGGER "transitions_type" BEFORE UPDATE OF "type" ON "subscribers" FOR EACH ROW
  WHEN (OLD."type" <> NEW."type" AND NOT CASE OLD."type"::text
    WHEN 'unactivated' THEN NEW."type"::text = ANY ('{regular,gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'regular' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'gifted' THEN NEW."type"::text = ANY ('{regular,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'premium' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'trialed' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'past_due' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'churning' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'churned' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'paused' THEN NEW."type"::text = ANY ('{gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'unsubscribed' THEN NEW."type"::text = ANY ('{regular,gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'complained' THEN NEW."type"::text = ANY ('{regular,gifted,premium,trialed,past_due,churning,churned,paused,blocked,removed}')
    WHEN 'undeliverable' THEN NEW."type"::text = ANY ('{unactivated,regular,gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'blocked' THEN NEW."type"::text = ANY ('{unactivated,regular,gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    WHEN 'removed' THEN NEW."type"::text = ANY ('{unactivated,regular,gifted,premium,trialed,past_due,churning,churned,paused,unsubscribed,undeliverable,blocked,complained,removed}')
    ELSE false END)
  EXECUTE FUNCTION refuse('PK003', 'subscribers.type cannot change', 'Use an action from packages/core/src/subscriber/actions.', 'type');

CREATE TRIGGER "tally_insert" AFTER INSERT ON "subscribers"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  EXECUTE FUNCTION tally('SELECT newsletter_id, ARRAY[''type:'' || type, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''joined:'' || day_of(confirmed_at) END, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''left:'' || day_of(least(unsubscribed_at, complained_at, banned_at, blocked_at, undeliverable_at)) END], count(*) FROM new_rows GROUP BY 1, 2');

CREATE TRIGGER "tally_update" AFTER UPDATE ON "subscribers"
  REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT
  EXECUTE FUNCTION tally('SELECT newsletter_id, ARRAY[''type:'' || type, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''joined:'' || day_of(confirmed_at) END, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''left:'' || day_of(least(unsubscribed_at, complained_at, banned_at, blocked_at, undeliverable_at)) END], -count(*) FROM old_rows GROUP BY 1, 2
    UNION ALL SELECT newsletter_id, ARRAY[''type:'' || type, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''joined:'' || day_of(confirmed_at) END, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''left:'' || day_of(least(unsubscribed_at, complained_at, banned_at, blocked_at, undeliverable_at)) END], count(*) FROM new_rows GROUP BY 1, 2');

CREATE TRIGGER "tally_delete" AFTER DELETE ON "subscribers"
  REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT
  EXECUTE FUNCTION tally('SELECT newsletter_id, ARRAY[''type:'' || type, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''joined:'' || day_of(confirmed_at) END, CASE WHEN confirmed_at IS NOT NULL AND (source = ''import'' AND (unsubscription_source = ''import'' OR undeliverable_reason = ''other'')) IS NOT TRUE THEN ''left:'' || day_of(least(unsubscribed_at, complained_at, banned_at, blocked_at, undeliverable_at)) END], -count(*) FROM old_rows GROUP BY 1, 2');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "subscriber_tags" FOR EACH STATEMENT
  WHEN (NOT 'subscriber_tags' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'subscriber_tags can be written only by an action that names it', 'Use an action from packages/core/src/subscriber/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "deleted_subscribers" FOR EACH STATEMENT
  WHEN (NOT 'deleted_subscribers' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'deleted_subscribers can be written only by an action that names it', 'Use an action from packages/core/src/subscriber/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "suppressions" FOR EACH STATEMENT
  WHEN (NOT 'suppressions' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'suppressions can be written only by an action that names it', 'Use an action from packages/core/src/suppression/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "tags" FOR EACH STATEMENT
  WHEN (NOT 'tags' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'tags can be written only by an action that names it', 'Use an action from packages/core/src/tag/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "created_at" ON "tags" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of tags are read-only: id, newsletter_id, created_at', 'Use an action from packages/core/src/tag/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "segments" FOR EACH STATEMENT
  WHEN (NOT 'segments' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'segments can be written only by an action that names it', 'Use an action from packages/core/src/segment/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "created_at" ON "segments" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of segments are read-only: id, newsletter_id, created_at', 'Use an action from packages/core/src/segment/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "notes" FOR EACH STATEMENT
  WHEN (NOT 'notes' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'notes can be written only by an action that names it', 'Use an action from packages/core/src/note/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "bulk_actions" FOR EACH STATEMENT
  WHEN (NOT 'bulk_actions' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'bulk_actions can be written only by an action that names it', 'Use an action from packages/core/src/bulk-action/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "type", "metadata", "origin", "created_at" ON "bulk_actions" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."type" IS DISTINCT FROM NEW."type"
    OR OLD."metadata" IS DISTINCT FROM NEW."metadata"
    OR OLD."origin" IS DISTINCT FROM NEW."origin"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of bulk_actions are read-only: id, newsletter_id, type, metadata, origin, created_at', 'Use an action from packages/core/src/bulk-action/actions.');

CREATE TRIGGER "transitions_status" BEFORE UPDATE OF "status" ON "bulk_actions" FOR EACH ROW
  WHEN (OLD."status" <> NEW."status" AND NOT CASE OLD."status"::text
    WHEN 'not_started' THEN NEW."status"::text = ANY ('{in_progress,processed,failed,cancelled}')
    WHEN 'in_progress' THEN NEW."status"::text = ANY ('{processed,failed,cancelled}')
    ELSE false END)
  EXECUTE FUNCTION refuse('PK003', 'bulk_actions.status cannot change', 'Use an action from packages/core/src/bulk-action/actions.', 'status');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "bulk_action_batches" FOR EACH STATEMENT
  WHEN (NOT 'bulk_action_batches' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'bulk_action_batches can be written only by an action that names it', 'Use an action from packages/core/src/bulk-action/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "stored_files" FOR EACH STATEMENT
  WHEN (NOT 'stored_files' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'stored_files can be written only by an action that names it', 'Use an action from packages/core/src/stored-file/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "stored_file_pieces" FOR EACH STATEMENT
  WHEN (NOT 'stored_file_pieces' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'stored_file_pieces can be written only by an action that names it', 'Use an action from packages/core/src/stored-file/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "imports" FOR EACH STATEMENT
  WHEN (NOT 'imports' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'imports can be written only by an action that names it', 'Use an action from packages/core/src/import/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "file_id", "origin", "links_stripe" ON "imports" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."file_id" IS DISTINCT FROM NEW."file_id"
    OR OLD."origin" IS DISTINCT FROM NEW."origin"
    OR OLD."links_stripe" IS DISTINCT FROM NEW."links_stripe")
  EXECUTE FUNCTION refuse('PK002', 'these columns of imports are read-only: id, newsletter_id, file_id, origin, links_stripe', 'Use an action from packages/core/src/import/actions.');

CREATE TRIGGER "transitions_status" BEFORE UPDATE OF "status" ON "imports" FOR EACH ROW
  WHEN (OLD."status" <> NEW."status" AND NOT CASE OLD."status"::text
    WHEN 'validating' THEN NEW."status"::text = ANY ('{not_started,in_progress,failed}')
    WHEN 'not_started' THEN NEW."status"::text = ANY ('{validating,failed}')
    WHEN 'in_progress' THEN NEW."status"::text = ANY ('{succeeded,failed}')
    WHEN 'failed' THEN NEW."status"::text = ANY ('{validating}')
    ELSE false END)
  EXECUTE FUNCTION refuse('PK003', 'imports.status cannot change', 'Use an action from packages/core/src/import/actions.', 'status');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "import_problems" FOR EACH STATEMENT
  WHEN (NOT 'import_problems' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'import_problems can be written only by an action that names it', 'Use an action from packages/core/src/import/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "exports" FOR EACH STATEMENT
  WHEN (NOT 'exports' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'exports can be written only by an action that names it', 'Use an action from packages/core/src/export/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id" ON "exports" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id")
  EXECUTE FUNCTION refuse('PK002', 'these columns of exports are read-only: id, newsletter_id', 'Use an action from packages/core/src/export/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "prices" FOR EACH STATEMENT
  WHEN (NOT 'prices' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'prices can be written only by an action that names it', 'Use an action from packages/core/src/price/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "stripe_id", "amount", "currency", "cadence" ON "prices" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."stripe_id" IS DISTINCT FROM NEW."stripe_id"
    OR OLD."amount" IS DISTINCT FROM NEW."amount"
    OR OLD."currency" IS DISTINCT FROM NEW."currency"
    OR OLD."cadence" IS DISTINCT FROM NEW."cadence")
  EXECUTE FUNCTION refuse('PK002', 'these columns of prices are read-only: id, newsletter_id, stripe_id, amount, currency, cadence', 'Use an action from packages/core/src/price/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "stripe_subscriptions" FOR EACH STATEMENT
  WHEN (NOT 'stripe_subscriptions' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'stripe_subscriptions can be written only by an action that names it', 'Use an action from packages/core/src/stripe-subscription/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "subscriber_id", "stripe_id" ON "stripe_subscriptions" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."subscriber_id" IS DISTINCT FROM NEW."subscriber_id"
    OR OLD."stripe_id" IS DISTINCT FROM NEW."stripe_id")
  EXECUTE FUNCTION refuse('PK002', 'these columns of stripe_subscriptions are read-only: id, newsletter_id, subscriber_id, stripe_id', 'Use an action from packages/core/src/stripe-subscription/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "stripe_events" FOR EACH STATEMENT
  WHEN (NOT 'stripe_events' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'stripe_events can be written only by an action that names it', 'Use an action from packages/core/src/stripe-event/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "emails" FOR EACH STATEMENT
  WHEN (NOT 'emails' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'emails can be written only by an action that names it', 'Use an action from packages/core/src/email/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "source", "created_at" ON "emails" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."source" IS DISTINCT FROM NEW."source"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of emails are read-only: id, newsletter_id, source, created_at', 'Use an action from packages/core/src/email/actions.');

CREATE TRIGGER "transitions_status" BEFORE UPDATE OF "status" ON "emails" FOR EACH ROW
  WHEN (OLD."status" <> NEW."status" AND NOT CASE OLD."status"::text
    WHEN 'draft' THEN NEW."status"::text = ANY ('{scheduled,about_to_send,transactional,imported,deleted}')
    WHEN 'scheduled' THEN NEW."status"::text = ANY ('{draft,about_to_send,in_flight,deleted}')
    WHEN 'about_to_send' THEN NEW."status"::text = ANY ('{draft,scheduled,in_flight,deleted}')
    WHEN 'in_flight' THEN NEW."status"::text = ANY ('{paused,cancelled,sent,deleted}')
    WHEN 'paused' THEN NEW."status"::text = ANY ('{in_flight,cancelled,deleted}')
    WHEN 'cancelled' THEN NEW."status"::text = ANY ('{deleted}')
    WHEN 'sent' THEN NEW."status"::text = ANY ('{resending,deleted}')
    WHEN 'resending' THEN NEW."status"::text = ANY ('{paused,cancelled,sent,deleted}')
    WHEN 'transactional' THEN NEW."status"::text = ANY ('{draft,deleted}')
    WHEN 'imported' THEN NEW."status"::text = ANY ('{draft,deleted}')
    ELSE false END)
  EXECUTE FUNCTION refuse('PK003', 'emails.status cannot change', 'Use an action from packages/core/src/email/actions.', 'status');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "deliveries" FOR EACH STATEMENT
  WHEN (NOT 'deliveries' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'deliveries can be written only by an action that names it', 'Use an action from packages/core/src/delivery/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "send_id", "kind", "email_id", "subscriber_id" ON "deliveries" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."send_id" IS DISTINCT FROM NEW."send_id"
    OR OLD."kind" IS DISTINCT FROM NEW."kind"
    OR OLD."email_id" IS DISTINCT FROM NEW."email_id"
    OR OLD."subscriber_id" IS DISTINCT FROM NEW."subscriber_id")
  EXECUTE FUNCTION refuse('PK002', 'these columns of deliveries are read-only: id, newsletter_id, send_id, kind, email_id, subscriber_id', 'Use an action from packages/core/src/delivery/actions.');

CREATE TRIGGER "transitions_status" BEFORE UPDATE OF "status" ON "deliveries" FOR EACH ROW
  WHEN (OLD."status" <> NEW."status" AND NOT CASE OLD."status"::text
    WHEN 'queued' THEN NEW."status"::text = ANY ('{sending,skipped}')
    WHEN 'sending' THEN NEW."status"::text = ANY ('{sent,failed,uncertain,queued}')
    WHEN 'uncertain' THEN NEW."status"::text = ANY ('{sent,failed,queued}')
    WHEN 'failed' THEN NEW."status"::text = ANY ('{queued}')
    ELSE false END)
  EXECUTE FUNCTION refuse('PK003', 'deliveries.status cannot change', 'Use an action from packages/core/src/delivery/actions.', 'status');

CREATE TRIGGER "tally_insert" AFTER INSERT ON "deliveries"
  REFERENCING NEW TABLE AS new_rows FOR EACH STATEMENT
  EXECUTE FUNCTION tally('SELECT email_id, ARRAY[''status:'' || status, ''bounce:'' || bounce || '':'' || status, CASE WHEN opened_at IS NOT NULL THEN ''opened'' END, CASE WHEN clicked_at IS NOT NULL THEN ''clicked'' END], count(*) FROM new_rows GROUP BY 1, 2');

CREATE TRIGGER "tally_update" AFTER UPDATE ON "deliveries"
  REFERENCING OLD TABLE AS old_rows NEW TABLE AS new_rows FOR EACH STATEMENT
  EXECUTE FUNCTION tally('SELECT email_id, ARRAY[''status:'' || status, ''bounce:'' || bounce || '':'' || status, CASE WHEN opened_at IS NOT NULL THEN ''opened'' END, CASE WHEN clicked_at IS NOT NULL THEN ''clicked'' END], -count(*) FROM old_rows GROUP BY 1, 2
    UNION ALL SELECT email_id, ARRAY[''status:'' || status, ''bounce:'' || bounce || '':'' || status, CASE WHEN opened_at IS NOT NULL THEN ''opened'' END, CASE WHEN clicked_at IS NOT NULL THEN ''clicked'' END], count(*) FROM new_rows GROUP BY 1, 2');

CREATE TRIGGER "tally_delete" AFTER DELETE ON "deliveries"
  REFERENCING OLD TABLE AS old_rows FOR EACH STATEMENT
  EXECUTE FUNCTION tally('SELECT email_id, ARRAY[''status:'' || status, ''bounce:'' || bounce || '':'' || status, CASE WHEN opened_at IS NOT NULL THEN ''opened'' END, CASE WHEN clicked_at IS NOT NULL THEN ''clicked'' END], -count(*) FROM old_rows GROUP BY 1, 2');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "email_revisions" FOR EACH STATEMENT
  WHEN (NOT 'email_revisions' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'email_revisions can be written only by an action that names it', 'Use an action from packages/core/src/email/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "snippets" FOR EACH STATEMENT
  WHEN (NOT 'snippets' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'snippets can be written only by an action that names it', 'Use an action from packages/core/src/snippet/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "created_at" ON "snippets" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of snippets are read-only: id, newsletter_id, created_at', 'Use an action from packages/core/src/snippet/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "images" FOR EACH STATEMENT
  WHEN (NOT 'images' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'images can be written only by an action that names it', 'Use an action from packages/core/src/image/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "extension", "content" ON "images" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."extension" IS DISTINCT FROM NEW."extension"
    OR OLD."content" IS DISTINCT FROM NEW."content")
  EXECUTE FUNCTION refuse('PK002', 'these columns of images are read-only: id, newsletter_id, extension, content', 'Use an action from packages/core/src/image/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "feedback_receipts" FOR EACH STATEMENT
  WHEN (NOT 'feedback_receipts' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'feedback_receipts can be written only by an action that names it', 'Use an action from packages/core/src/feedback/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "notices" FOR EACH STATEMENT
  WHEN (NOT 'notices' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'notices can be written only by an action that names it', 'Use an action from packages/core/src/notice/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "external_events" FOR EACH STATEMENT
  WHEN (NOT 'external_events' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'external_events can be written only by an action that names it', 'Use an action from packages/core/src/external-event/actions.');

CREATE TRIGGER "append_only_update" BEFORE UPDATE ON "external_events" FOR EACH ROW
  WHEN (to_jsonb(NEW) <> to_jsonb(OLD) || '{"metadata": {}}')
  EXECUTE FUNCTION refuse('PK004', 'external_events is append-only: an update may only empty metadata', 'Use an action from packages/core/src/external-event/actions.');

CREATE TRIGGER "append_only_delete" BEFORE DELETE OR TRUNCATE ON "external_events" FOR EACH STATEMENT
  WHEN (NOT 'external_events:retention' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK004', 'external_events is append-only: only retention removes rows', 'Use an action from packages/core/src/external-event/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "tallies" FOR EACH STATEMENT
  WHEN (NOT 'tallies' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'tallies can be written only by an action that names it', 'Use an action from packages/core/src/tally/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "automations" FOR EACH STATEMENT
  WHEN (NOT 'automations' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'automations can be written only by an action that names it', 'Use an action from packages/core/src/automation/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "created_at" ON "automations" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of automations are read-only: id, newsletter_id, created_at', 'Use an action from packages/core/src/automation/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "automation_attempts" FOR EACH STATEMENT
  WHEN (NOT 'automation_attempts' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'automation_attempts can be written only by an action that names it', 'Use an action from packages/core/src/automation/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "automation_id", "event_id", "subscriber_id", "position", "step", "depth" ON "automation_attempts" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."automation_id" IS DISTINCT FROM NEW."automation_id"
    OR OLD."event_id" IS DISTINCT FROM NEW."event_id"
    OR OLD."subscriber_id" IS DISTINCT FROM NEW."subscriber_id"
    OR OLD."position" IS DISTINCT FROM NEW."position"
    OR OLD."step" IS DISTINCT FROM NEW."step"
    OR OLD."depth" IS DISTINCT FROM NEW."depth")
  EXECUTE FUNCTION refuse('PK002', 'these columns of automation_attempts are read-only: id, newsletter_id, automation_id, event_id, subscriber_id, position, step, depth', 'Use an action from packages/core/src/automation/actions.');

CREATE TRIGGER "transitions_status" BEFORE UPDATE OF "status" ON "automation_attempts" FOR EACH ROW
  WHEN (OLD."status" <> NEW."status" AND NOT CASE OLD."status"::text
    WHEN 'pending' THEN NEW."status"::text = ANY ('{processed,failed,skipped}')
    WHEN 'processed' THEN NEW."status"::text = ANY ('{failed}')
    ELSE false END)
  EXECUTE FUNCTION refuse('PK003', 'automation_attempts.status cannot change', 'Use an action from packages/core/src/automation/actions.', 'status');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "webhooks" FOR EACH STATEMENT
  WHEN (NOT 'webhooks' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'webhooks can be written only by an action that names it', 'Use an action from packages/core/src/webhook/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "newsletter_id", "automation_id", "created_at" ON "webhooks" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."newsletter_id" IS DISTINCT FROM NEW."newsletter_id"
    OR OLD."automation_id" IS DISTINCT FROM NEW."automation_id"
    OR OLD."created_at" IS DISTINCT FROM NEW."created_at")
  EXECUTE FUNCTION refuse('PK002', 'these columns of webhooks are read-only: id, newsletter_id, automation_id, created_at', 'Use an action from packages/core/src/webhook/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "webhook_attempts" FOR EACH STATEMENT
  WHEN (NOT 'webhook_attempts' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'webhook_attempts can be written only by an action that names it', 'Use an action from packages/core/src/webhook/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "webhook_id", "event_id", "cause_id" ON "webhook_attempts" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."webhook_id" IS DISTINCT FROM NEW."webhook_id"
    OR OLD."event_id" IS DISTINCT FROM NEW."event_id"
    OR OLD."cause_id" IS DISTINCT FROM NEW."cause_id")
  EXECUTE FUNCTION refuse('PK002', 'these columns of webhook_attempts are read-only: id, webhook_id, event_id, cause_id', 'Use an action from packages/core/src/webhook/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "jobs" FOR EACH STATEMENT
  WHEN (NOT 'jobs' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'jobs can be written only by an action that names it', 'Use an action from packages/core/src/job/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "id", "name", "payload" ON "jobs" FOR EACH ROW
  WHEN (OLD."id" IS DISTINCT FROM NEW."id"
    OR OLD."name" IS DISTINCT FROM NEW."name"
    OR OLD."payload" IS DISTINCT FROM NEW."payload")
  EXECUTE FUNCTION refuse('PK002', 'these columns of jobs are read-only: id, name, payload', 'Use an action from packages/core/src/job/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "rate_limits" FOR EACH STATEMENT
  WHEN (NOT 'rate_limits' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'rate_limits can be written only by an action that names it', 'Use an action from packages/core/src/rate-limit/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "idempotent_requests" FOR EACH STATEMENT
  WHEN (NOT 'idempotent_requests' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'idempotent_requests can be written only by an action that names it', 'Use an action from packages/core/src/idempotent-request/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "holds" FOR EACH STATEMENT
  WHEN (NOT 'holds' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'holds can be written only by an action that names it', 'Use an action from packages/core/src/install/actions.');

CREATE TRIGGER "protect" BEFORE INSERT OR UPDATE OR DELETE OR TRUNCATE ON "install_keys" FOR EACH STATEMENT
  WHEN (NOT 'install_keys' = ANY (string_to_array(coalesce(current_setting('placket.writes', true), ''), ',')))
  EXECUTE FUNCTION refuse('PK001', 'install_keys can be written only by an action that names it', 'Use an action from packages/core/src/install-key/actions.');

CREATE TRIGGER "read_only" BEFORE UPDATE OF "name", "value" ON "install_keys" FOR EACH ROW
  WHEN (OLD."name" IS DISTINCT FROM NEW."name"
    OR OLD."value" IS DISTINCT FROM NEW."value")
  EXECUTE FUNCTION refuse('PK002', 'these columns of install_keys are read-only: name, value', 'Use an action from packages/core/src/install-key/actions.');
