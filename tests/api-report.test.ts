import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { checker, entries, exportsOf, program, resolved } from './testing/built-api.ts';
import { root } from './testing/commands.ts';

const printer = ts.createPrinter({ removeComments: true });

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

const report = readFileSync(join(root, 'tests/releases/0.1/api.md'), 'utf8');
const promised = [...report.matchAll(/^## (typedfield\S*)\n\n```ts\n(.*?)^```/gms)].flatMap(([, entry, code]) => {
  const { statements } = ts.createSourceFile('report.ts', code!, ts.ScriptTarget.Latest, true);
  return statements.flatMap(namesIn).map((name) => `${entry} ${name}`);
});

test('every name of release 0.1 is still there, and so is every member of its classes and interfaces', () => {
  const present = entries.flatMap(([entry, file]) =>
    exportsOf(file).flatMap((symbol) => {
      const members = checker.getDeclaredTypeOfSymbol(resolved(symbol)).getProperties();
      return [`${entry} ${symbol.name}`, ...members.map(({ name }) => `${entry} ${symbol.name}.${name}`)];
    }),
  );
  expect(promised.length).toBeGreaterThan(500);
  expect(promised.filter((name) => !present.includes(name))).toEqual([]);
});

function namesIn(statement: ts.Statement) {
  const declaration = ts.isVariableStatement(statement) ? statement.declarationList.declarations[0] : statement;
  const name = (declaration as ts.DeclarationStatement).name!.text;
  const members = ts.isClassDeclaration(statement) || ts.isInterfaceDeclaration(statement) ? statement.members : [];
  const named = members
    .filter((member) => !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private))
    .flatMap((member) => (member.name && 'text' in member.name ? [member.name.text] : []));
  return [name, ...named.map((member) => `${name}.${member}`)];
}

test('a translation written for release 0.1 needs no further key', () => {
  const catalog = exportsOf(entries[0]![1]).find(({ name }) => name === 'Catalog')!;
  const keys = checker.getDeclaredTypeOfSymbol(resolved(catalog)).getProperties();
  const required = keys.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
  expect(required.length).toBeGreaterThan(80);
  expect(required.map(({ name }) => `typedfield Catalog.${name}`).filter((name) => !promised.includes(name))).toEqual(
    [],
  );
});
