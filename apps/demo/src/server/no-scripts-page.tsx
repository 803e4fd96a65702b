import type { ReactElement } from 'react';
import type * as t from 'typedfield';
import { TypedField, TypedProvider } from 'typedfield/react';
import type { Texts } from 'typedfield/server';
import { Layout } from '../shared/layout.tsx';
import { type Language, languages } from '../shared/languages.ts';
import { pages } from '../shared/pages.ts';
import { amount } from '../shared/total.ts';
import type { OrderEntity } from './database/orders.ts';
import type { OrderForm } from './forms.ts';

/** What the last post left behind. */
export interface Posted {
  readonly texts: Texts;
  readonly issues: readonly t.Issue[];
  readonly rows: readonly number[];
  readonly saved?: OrderEntity | undefined;
}

interface Props extends Posted {
  readonly form: OrderForm;
  readonly language: Language;
}

function Form({ form: { fields }, language, texts, issues, rows }: Props): ReactElement {
  const { translate: say } = language;
  const line = fields.lines.item.fields;
  const { card, bank } = fields.payment.cases;
  const messageAt = (name: string): string | undefined => issues.find(({ path }) => path.join('.') === name)?.message;
  const field = (name: string, type: t.Type) => ({
    id: name,
    name,
    of: type,
    defaultText: texts[name]?.toString(),
    error: messageAt(name),
  });

  return (
    <form className="card" method="post" action={`?lang=${language.code}`} encType="multipart/form-data" noValidate>
      <input type="hidden" name="_locale" value={language.locale} />
      {/* Enter presses a form's first button, which must not be one that removes a row. */}
      <button className="offscreen" tabIndex={-1} aria-hidden />
      {issues.length > 0 && (
        <p className="notice failed" role="alert">
          {messageAt('') ?? say('The order was not saved. Check the marked fields, and choose any attachment again.')}
        </p>
      )}
      <fieldset className="fields">
        <legend>{say('Customer')}</legend>
        <TypedField {...field('kind', fields.kind)} as="radio" />
        <TypedField {...field('name', fields.name)} autoComplete="name" />
        <TypedField {...field('company', fields.company)} autoComplete="organization" />
        <TypedField {...field('phone', fields.phone)} autoComplete="tel" />
        <TypedField {...field('email', fields.email)} autoComplete="email" />
        <TypedField {...field('emailAgain', fields.emailAgain)} autoComplete="email" />
      </fieldset>
      <fieldset>
        <legend>{say('Items')}</legend>
        {rows.map((row, index) => (
          <div key={row} className="line" role="group" aria-label={`${say('Item')} ${index + 1}`}>
            <TypedField {...field(`lines.${row}.product`, line.product)} />
            <TypedField {...field(`lines.${row}.quantity`, line.quantity)} />
            <TypedField {...field(`lines.${row}.price`, line.price)} />
            <button className="remove" name="_remove" value={row} aria-label={say('Remove')} />
          </div>
        ))}
        {messageAt('lines') && <p className="typedfield-message">{messageAt('lines')}</p>}
        <button name="_add" value="row">
          {say('Add an item')}
        </button>
      </fieldset>
      <fieldset className="fields">
        <legend>{say('Delivery')}</legend>
        <TypedField {...field('earliest', fields.earliest)} />
        <TypedField {...field('latest', fields.latest)} />
        <TypedField {...field('reference', fields.reference)} />
        <TypedField {...field('voucher', fields.voucher)} />
        <TypedField {...field('attachment', fields.attachment)} defaultText={undefined} />
      </fieldset>
      {/* Without scripts the fields of every case are on the page. The server reads those of the chosen one. */}
      <fieldset className="fields payment">
        <legend>{say('Payment')}</legend>
        <TypedField {...field('payment.method', fields.payment.keyType)} as="radio" />
        <TypedField {...field('payment.iban', bank.fields.iban.optional())} />
        <TypedField {...field('payment.number', card.fields.number.optional())} />
        <TypedField {...field('payment.until', card.fields.until.optional())} />
      </fieldset>
      <button className="primary">{say('Place the order')}</button>
    </form>
  );
}

export function NoScriptsPage(props: Props): ReactElement {
  const { language, saved } = props;
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/assets/style.css" />
      </head>
      <body>
        <Layout page={pages.noScripts} language={language} narrow>
          <nav className="toolbar" aria-label={language.translate('Language')}>
            <div className="segments">
              {Object.values(languages).map(({ code, name }) => (
                <a key={code} href={`?lang=${code}`} lang={code} aria-current={code === language.code}>
                  {name}
                </a>
              ))}
            </div>
          </nav>
          {saved && (
            <p className="notice" role="status">
              {language.translate('The order is saved.')} {language.translate('Total')}:{' '}
              {amount.format(saved.total, language)}
            </p>
          )}
          <TypedProvider {...language}>
            <Form {...props} />
          </TypedProvider>
        </Layout>
      </body>
    </html>
  );
}
