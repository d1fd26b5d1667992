import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

const REFERENCE = /^([^\s#]+)(?:#(\S+))?(?: from "(.+?)"(?: to "(.+)")?)?$/;

/** Reads `file`, `file#name,name` or `file#Class.method`, and narrows it by `from "text" to "text"`. */
export function quote(root: string, reference: string): string {
  const [, file, names, from, to = from] = REFERENCE.exec(reference) ?? [];
  if (!file) throw new Error(`cannot read the excerpt ${reference}`);
  if (!existsSync(path.join(root, file))) throw new Error(`there is no ${file} to quote`);

  const text = readFileSync(path.join(root, file), 'utf8');
  const declared = names?.split(',').map((name) => declaration(file, text, name));
  const whole = declared?.join('\n\n') ?? (from ? text : withoutImports(file, text));
  return dedent(from && to ? between(whole, from, to, file) : whole);
}

function withoutImports(file: string, text: string): string {
  if (!/\.[jt]sx?$/.test(file)) return text;
  const imports = parse(file, text).statements.filter(ts.isImportDeclaration);
  const [first, last] = [imports[0], imports.at(-1)];
  return first && last ? text.slice(0, first.getStart()) + text.slice(last.end + 1) : text;
}

/** With the comment above it. */
function declaration(file: string, text: string, name: string): string {
  const found = file.endsWith('.prisma')
    ? new RegExp(`^(?:///.*\\n)*(?:model|enum) ${name} \\{[^]*?^\\}`, 'm').exec(text)?.[0]
    : nodeNamed(parse(file, text), name)?.getFullText();
  if (!found) throw new Error(`${file} declares no ${name}`);
  return dedent(found);
}

function nodeNamed(source: ts.SourceFile, name: string): ts.Node | undefined {
  const [outer, member] = name.split('.');
  const statement = source.statements.find((one) => {
    const [declared] = ts.isVariableStatement(one) ? one.declarationList.declarations : [one];
    return declared && nameOf(declared) === outer;
  });
  if (!member) return statement;
  return statement && ts.isClassDeclaration(statement)
    ? statement.members.find((one) => nameOf(one) === member)
    : undefined;
}

function nameOf(node: ts.Node): string | undefined {
  return 'name' in node
    ? ts.forEachChild(node, (child) => (child === node.name ? child.getText() : undefined))
    : undefined;
}

function between(text: string, from: string, to: string, file: string): string {
  const lines = text.split('\n');
  const start = lines.findIndex((line) => line.includes(from));
  const end = lines.findIndex((line, index) => index >= start && line.includes(to));
  if (start < 0) throw new Error(`${file} has no "${from}"`);
  if (end < 0) throw new Error(`${file} has no "${to}" after "${from}"`);
  return lines.slice(start, end + 1).join('\n');
}

function dedent(text: string): string {
  const trimmed = text.replace(/^\s*\n/, '').trimEnd();
  const indent = Math.min(...(trimmed.match(/^ *(?=\S)/gm) ?? ['']).map((spaces) => spaces.length));
  return trimmed.replaceAll(new RegExp(`^ {${indent}}`, 'gm'), '');
}

function parse(file: string, text: string): ts.SourceFile {
  return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
}
