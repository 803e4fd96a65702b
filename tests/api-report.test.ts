import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { root } from './testing/commands.ts';

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')) as { exports: Record<string, string> };
const languages = readdirSync(join(root, 'dist/core/src/translations')).filter((name) => /^\w\w\.js$/.test(name));
const entries = Object.entries(exports)
  .flatMap(([name, file]) =>
    name.endsWith('*')
      ? languages.map((own) => [name, file].map((text) => text.replace('*', own.slice(0, 2))))
      : [[name, file]],
  )
  .filter(([, file]) => file!.endsWith('.js'))
  .map(([name, file]) => [`typedfield${name!.slice(1)}`, join(root, file!.replace(/js$/, 'd.ts'))] as const);

const program = ts.createProgram(
  entries.map(([, file]) => file),
  { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const exportsOf = (file: string) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!);
const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes('node_modules');

function textOf(symbol: ts.Symbol) {
  return symbol
    .declarations!.map((node) => {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      return printer
        .printNode(ts.EmitHint.Unspecified, statement, node.getSourceFile())
        .replace(/^(export )?(declare )?/, '');
    })
    .join('\n');
}

/** Adds the unexported types that a declaration leans on, since a change to them changes the API too. */
function addUsed(node: ts.Node, seen: Set<ts.Symbol>) {
  const found = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
  const symbol = found && resolved(found);
  const declaration = symbol?.declarations?.[0];
  if (
    symbol &&
    declaration &&
    !seen.has(symbol) &&
    isOurs(declaration) &&
    ts.isSourceFile(declaration.parent ?? declaration)
  ) {
    seen.add(symbol);
    addUsed(declaration, seen);
  }
  node.forEachChild((child) => addUsed(child, seen));
}

const section = (title: string, symbols: ts.Symbol[]) =>
  `## ${title}\n\n\`\`\`ts\n${symbols
    .sort((first, second) => first.name.localeCompare(second.name, 'en'))
    .map(textOf)
    .join('\n')}\n\`\`\`\n`;

test('the public API is the one in the report', async () => {
  const exported = entries.map(([name, file]) => [name, exportsOf(file).map(resolved)] as const);
  const named = new Set(exported.flatMap(([, symbols]) => symbols));
  const used = new Set(named);
  for (const symbol of named) for (const declaration of symbol.declarations!) addUsed(declaration, used);
  const sections = [
    ...exported.map(([name, symbols]) => section(name, symbols)),
    section(
      'Used by these, but not exported',
      [...used].filter((symbol) => !named.has(symbol)),
    ),
  ];
  const head =
    '# The public API\n\nMade from the built types. After a deliberate change, run `npx vitest run api-report --update`.\n';
  await expect([head, ...sections].join('\n')).toMatchFileSnapshot(join(root, 'reports/api.md'));
});

test('the published types compile by themselves, and name no `any`', () => {
  const ours = program.getSourceFiles().filter(isOurs);
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(
    errors.map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
  ).toEqual([]);
  expect(ours.filter((file) => /\bany\b/.test(printer.printFile(file))).map(({ fileName }) => fileName)).toEqual([]);
});
