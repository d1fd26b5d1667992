import { type NestInterceptor, UseInterceptors } from '@nestjs/common';
import { ApiBody, ApiConsumes } from '@nestjs/swagger';
import { InvalidError, TooLargeError } from '@placket/core';
import type { Request, Response } from 'express';
import multer from 'multer';
import { z } from 'zod';
import { assertStorable } from '../http/input.ts';
import { ValidationError } from '../http/problem.ts';
import { validate } from './validation.pipe.ts';

export interface Upload {
  field: string;
  maxBytes: number;
  /** Without this the file is held in memory. */
  storage?: multer.StorageEngine;
}

/** A multipart body of one file and, optionally, `metadata` as a JSON string. */
export function uploading({ field, maxBytes, storage }: Upload): MethodDecorator[] {
  const limits = { files: 1, fileSize: maxBytes, fields: 5, fieldSize: 65_536, fieldNestingDepth: 0 };
  const parse = multer({ storage, limits, defParamCharset: 'utf8' }).single(field);

  const reader: NestInterceptor = {
    async intercept(context, next) {
      const http = context.switchToHttp();
      const request = http.getRequest<Request>();
      const error: unknown = await new Promise(
        (done) => void parse(request, http.getResponse<Response>(), done),
      );

      if (error instanceof multer.MulterError && error.code === 'LIMIT_FILE_SIZE') {
        throw new TooLargeError('file_too_large', `The file may be at most ${maxBytes} bytes.`);
      }
      if (error)
        throw new InvalidError(
          'upload_invalid',
          `The upload cannot be read: ${error instanceof Error ? error.message : ''}.`,
        );
      if (!request.file)
        throw new ValidationError([
          { type: 'missing', loc: ['body', field], msg: 'Send the file in this multipart field.' },
        ]);
      return next.handle();
    },
  };

  const properties = {
    [field]: { type: 'string' as const, format: 'binary' },
    metadata: { type: 'string' as const },
  };
  return [
    UseInterceptors(reader),
    ApiConsumes('multipart/form-data'),
    ApiBody({ schema: { type: 'object', required: [field], properties } }),
  ];
}

export function uploadMetadata<Output>(request: Request, schema: z.ZodType<Output>): Output {
  const { metadata } = validate(z.strictObject({ metadata: z.string().optional() }), { ...request.body }, [
    'body',
  ]);
  let value: unknown;
  try {
    value = JSON.parse(metadata || '{}');
  } catch {
    throw new ValidationError([
      { type: 'json_invalid', loc: ['body', 'metadata'], msg: 'This is not JSON.' },
    ]);
  }
  assertStorable(value);
  return validate(schema, value, ['body', 'metadata']);
}
