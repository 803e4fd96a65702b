import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './commands.ts';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: Record<string, string> };
const languages = readdirSync(join(root, 'dist/core/src/translations')).filter((name) => /^\w\w\.js$/.test(name));
export const entries = Object.entries(exports)
  .flatMap(([name, file]) =>
    name.endsWith('*')
      ? languages.map((own) => [name, file].map((text) => text.replace('*', own.slice(0, 2))))
      : [[name, file]],
  )
  .filter(([, file]) => file!.endsWith('.js'))
  .map(([name, file]) => [`typedfield${name!.slice(1)}`, join(root, file!.replace(/js$/, 'd.ts'))] as const);

export const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
);
export const checker = program.getTypeChecker();

export const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
export const exportsOf = (file: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
