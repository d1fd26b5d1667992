import {
  applyDecorators,
  type CanActivate,
  HttpCode,
  Param,
  SerializeOptions,
  StandardSchemaSerializerInterceptor,
  UseGuards,
  UseInterceptors,
  UsePipes,
} from '@nestjs/common';
import { ApiOperation, ApiProduces, ApiResponse, ApiSecurity } from '@nestjs/swagger';
import { found, type IdKind, parseId } from '@placket/core';
import { requireRight, type Right } from '@placket/core/api-key';
import { lowerCase } from 'es-toolkit';
import type { Request } from 'express';
import type { z } from 'zod';
import { getCaller, requireSession, requireStaff } from './caller.ts';
import { ErrorSchemaOut, ValidationErrorSchemaOut } from './errors.ts';
import { IdempotencyInterceptor } from './idempotency.interceptor.ts';
import { pageSchemaOut } from './pagination.ts';
import { type Upload, uploading } from './upload.ts';
import { ValidationPipe } from './validation.pipe.ts';

interface Definition {
  summary: string;
  /** With `depends`, the operation itself checks the right, which follows from the request. */
  needs: Right | 'depends' | 'session' | 'staff' | 'nothing';
  /** Every response passes through this, so the document cannot differ from what is sent. */
  returns?: z.ZodType;
  /** The media type of a file that it returns instead. */
  file?: string;
  status?: number;
  /** Reads the file of a multipart body, once the caller is known to have the right. */
  upload?: Upload;
}

/** Says once what an operation needs and returns, for the guard, the serializer and the OpenAPI document. */
export function Endpoint({
  summary,
  needs,
  returns,
  file,
  status = returns || file ? 200 : 204,
  upload,
}: Definition): MethodDecorator {
  const description =
    typeof needs === 'string' ? undefined : `Needs ${needs[1]} access to the \`${needs[0]}\` area.`;

  return applyDecorators(
    ...(needs === 'nothing'
      ? []
      : [
          UseGuards(guardFor(needs)),
          ApiSecurity(needs === 'session' || needs === 'staff' ? 'cookie' : 'token'),
        ]),
    ...(upload ? uploading(upload) : []),
    ...(file
      ? [ApiProduces(file)]
      : [UseInterceptors(IdempotencyInterceptor, StandardSchemaSerializerInterceptor)]),
    UsePipes(ValidationPipe),
    HttpCode(status),
    SerializeOptions({ schema: returns }),
    ApiOperation({ summary, description }),
    ApiResponse({ status, description: 'Success.', standardSchema: returns }),
    ApiResponse({
      status: 422,
      description: 'A field is not valid.',
      standardSchema: ValidationErrorSchemaOut,
    }),
    ApiResponse({ status: '4XX', description: 'Refused; `code` says why.', standardSchema: ErrorSchemaOut }),
  );
}

export function ListEndpoint({
  summary,
  area,
  of,
}: {
  summary: string;
  area: Right[0];
  of: z.ZodType;
}): MethodDecorator {
  return Endpoint({ summary, needs: [area, 'read'], returns: pageSchemaOut(of) });
}

/** A path parameter that holds an id. Text that is not one names nothing, and so is a 404. */
export function IdParam(kind: IdKind, name: string = 'id'): ParameterDecorator {
  return Param(name, { transform: (text: string) => found(parseId(kind, text), lowerCase(kind)) });
}

function guardFor(needs: Exclude<Definition['needs'], 'nothing'>): CanActivate {
  return {
    canActivate(context): boolean {
      const request = context.switchToHttp().getRequest<Request>();
      if (needs === 'session') requireSession(request);
      else if (needs === 'staff') requireStaff(request);
      else if (needs === 'depends') getCaller(request);
      else requireRight(getCaller(request).permissions, needs);
      return true;
    },
  };
}
