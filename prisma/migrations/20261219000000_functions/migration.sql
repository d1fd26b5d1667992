-- A version 7 UUID whose first 60 bits are the time to the microsecond, so ids sort in order of creation.
CREATE FUNCTION new_id() RETURNS uuid LANGUAGE plpgsql VOLATILE AS $$
DECLARE
  micros bigint := (extract(epoch FROM clock_timestamp()) * 1000000)::bigint;
  head bigint := ((micros / 1000) << 16) | x'7000'::int | ((micros % 1000) * 4);
BEGIN
  RETURN encode(int8send(head) || substr(uuid_send(gen_random_uuid()), 9), 'hex')::uuid;
END
$$;

-- The body of every trigger in prisma/triggers.ts. Their WHEN clauses decide; this only raises the error.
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
