// Prisma's schema engine as WebAssembly, because the native one is a download from outside the registry.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import {
  bindMigrationAwareSqlAdapterFactory,
  ColumnTypeEnum,
  type SqlDriverAdapter,
  type SqlQuery,
  type SqlResultSet,
} from '@prisma/driver-adapter-utils';
import * as engine from '@prisma/schema-engine-wasm/schema_engine_bg';
import pg from 'pg';

const CHAR = 18;
/** Catalog types that the adapter rejects ("char", name and their arrays), and the text types they become. */
const AS_TEXT: Partial<Record<number, number>> = { 18: 25, 19: 25, 1002: 1009, 1003: 1009 };

loadEngine();

/** The SQL that gives the database this schema. Empty if it has it already. */
export async function diffSchema(url: string, schema: string): Promise<string> {
  const pool = new pg.Pool({ connectionString: url, max: 1 });
  const files = [{ path: 'schema.prisma', content: schema }];
  try {
    const adapter = bindMigrationAwareSqlAdapterFactory(catalogAdapter(pool));
    const schemaEngine = await engine.SchemaEngine.new(
      { datamodels: [['schema.prisma', schema]] },
      () => {},
      adapter,
    );
    const { exitCode, stdout } = await schemaEngine.diff({
      from: { tag: 'schemaDatasource', files, configDir: '.' },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : (stdout ?? '').trim();
  } finally {
    await pool.end();
  }
}

function loadEngine(): void {
  const entry = createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm');
  const module = new WebAssembly.Module(readFileSync(path.join(entry, '../schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': engine });
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  callInternal(engine, '__wbg_set_wasm', exports);
  callInternal(exports, '__wbindgen_start');
}

function callInternal(owner: object, name: string, ...args: unknown[]): void {
  Reflect.apply(Reflect.get(owner, name), undefined, args);
}

/** Prisma's adapter, taught to read the system catalogs. */
function catalogAdapter(pool: pg.Pool): PrismaPg {
  let lastTypes: number[] = [];
  const query = pool.query.bind(pool);
  Object.assign(pool, {
    async query(
      config: pg.QueryArrayConfig & { types: pg.CustomTypesConfig },
      values: unknown[],
    ): Promise<pg.QueryArrayResult> {
      const types: pg.CustomTypesConfig = {
        // oxlint-disable-next-line typescript/no-unsafe-enum-assignment -- The enum lacks the array types.
        getTypeParser: (oid: number, format) => config.types.getTypeParser(AS_TEXT[oid] ?? oid, format),
      };
      const result = await query({ ...config, types }, values);
      lastTypes = result.fields.map((field) => field.dataTypeID);
      for (const field of result.fields) field.dataTypeID = AS_TEXT[field.dataTypeID] ?? field.dataTypeID;
      return result;
    },
  });

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  return Object.assign(factory, {
    async connect(): Promise<SqlDriverAdapter> {
      const adapter = await connect();
      const queryRaw = adapter.queryRaw.bind(adapter);
      return Object.assign(adapter, {
        async queryRaw(statement: SqlQuery): Promise<SqlResultSet> {
          const result = await queryRaw(statement);
          const columnTypes = result.columnTypes.map((type, index) =>
            lastTypes[index] === CHAR ? ColumnTypeEnum.Character : type,
          );
          return { ...result, columnTypes };
        },
      });
    },
  });
}
