-- For finding a reader by part of their address.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- A version 7 UUID whose first 60 bits are the time to the microsecond, so ids sort in order of creation.
CREATE FUNCTION new_id() RETURNS uuid LANGUAGE plpgsql VOLATILE AS $$
DECLARE
  micros bigint := (extract(epoch FROM clock_timestamp()) * 1000000)::bigint;
  head bigint := ((micros / 1000) << 16) | x'7000'::int | ((micros % 1000) * 4);
BEGIN
  RETURN encode(int8send(head) || substr(uuid_send(gen_random_uuid()), 9), 'hex')::uuid;
END
$$;

CREATE FUNCTION day_of(moment timestamptz) RETURNS text LANGUAGE sql STABLE
  RETURN to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD');

-- The body of a `tally` trigger. Its argument is a query for the subjects, names and amounts to add.
-- Each connection adds to a slot of its own, so two transactions seldom want the same row.
CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  permitted text := current_setting('placket.writes', true);
BEGIN
  PERFORM set_config('placket.writes', 'tallies', true);
  EXECUTE format(
    'INSERT INTO tallies (subject_id, name, slot, value)
     SELECT subject_id, name, pg_backend_pid() %% 64, sum(amount)
     FROM (%s) AS changes (subject_id, names, amount), unnest(names) AS name
     WHERE subject_id IS NOT NULL AND name IS NOT NULL
     GROUP BY 1, 2 HAVING sum(amount) <> 0 ORDER BY 1, 2
     ON CONFLICT (subject_id, name, slot) DO UPDATE SET value = tallies.value + excluded.value',
    TG_ARGV[0]);
  PERFORM set_config('placket.writes', coalesce(permitted, ''), true);
  RETURN NULL;
END
$$;

-- The body of every refusal in prisma/triggers.ts. Their WHEN clauses decide; this only raises the error.
-- Arguments: SQLSTATE, message, hint, and optionally the column whose old and new value to report.
CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  refusal text := TG_ARGV[1];
BEGIN
  IF TG_NARGS > 3 THEN
    refusal := format('%s from %s to %s', refusal, to_jsonb(OLD) ->> TG_ARGV[3], to_jsonb(NEW) ->> TG_ARGV[3]);
  END IF;
  RAISE EXCEPTION USING ERRCODE = TG_ARGV[0], MESSAGE = refusal, HINT = TG_ARGV[2], TABLE = TG_TABLE_NAME;
END
$$;
