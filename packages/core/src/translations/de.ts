import type { Catalog } from '../messages/catalog.ts';
import type { Messages } from '../messages/message.ts';

const counted = (count: string | undefined, one: string, other: string): string =>
  `${count} ${count === '1' ? one : other}`;
const items = (count?: string): string => counted(count, 'Eintrag', 'Einträge');

/** The messages in German, for the `messages` option. They are model-written; no native speaker has checked them. */
export const de: Readonly<Catalog> & Messages = {
  required: ({ label }) => `Füllen Sie ${label ? `das Feld „${label}“` : 'dieses Feld'} aus.`,

  'format.number': 'Geben Sie eine Zahl wie {example} ein.',
  'format.separators': 'Prüfen Sie die Trennzeichen. Geben Sie eine Zahl wie {example} ein.',
  'format.currency': 'Geben Sie den Betrag in {currency} ein.',
  'format.date': 'Geben Sie ein Datum wie {example} ein.',
  'format.time': 'Geben Sie eine Uhrzeit wie {example} ein.',
  'format.dateTime': 'Geben Sie Datum und Uhrzeit ein, zum Beispiel {example}.',
  'format.weekday': 'Dieses Datum fällt auf einen anderen Wochentag. Prüfen Sie beides.',
  'format.duration': 'Geben Sie eine Dauer wie {example} ein.',
  'format.boolean': 'Geben Sie „{yes}“ oder „{no}“ ein.',
  'format.char': 'Geben Sie ein einzelnes Zeichen ein.',
  'format.choice': 'Wählen Sie eine dieser Möglichkeiten: {values}.',
  'format.character': 'Entfernen Sie das Zeichen „{character}“.',
  'format.email': 'Geben Sie eine E-Mail-Adresse wie {example} ein.',
  'format.url': 'Geben Sie eine Webadresse wie {example} ein.',
  'format.uuid': 'Geben Sie eine ID wie {example} ein.',
  'format.ip': 'Geben Sie eine IP-Adresse wie {example} ein.',
  'format.color': 'Geben Sie eine Farbe wie {example} ein.',
  'format.phone': 'Geben Sie eine Telefonnummer wie {example} ein.',
  'format.mask': 'Verwenden Sie das Format {example}.',
  'format.file': 'Wählen Sie eine Datei aus.',
  'format.fileKind': 'Wählen Sie eine Datei dieser Art aus: {accept}.',
  'format.custom': 'Dieser Text kann nicht gelesen werden. Prüfen Sie ihn.',
  'format.example': 'Geben Sie einen Wert wie {example} ein.',
  'format.kind': 'Senden Sie diesen Wert als: {expected}.',

  range: 'Geben Sie eine Zahl von {min} bis {max} ein.',
  'range.float': 'Diese Zahl ist zu groß oder zu nahe an null. Prüfen Sie sie.',
  'range.month': 'Einen Monat {month} gibt es nicht. Prüfen Sie den Monat.',
  'range.day': 'Dieser Monat hat keinen {day}. Tag. Prüfen Sie den Tag.',
  'range.year': 'Geben Sie ein Jahr von 1 bis 9999 ein.',
  'range.time': 'Diese Uhrzeit gibt es nicht. Prüfen Sie sie.',
  'range.skipped': 'Diese Uhrzeit entfällt in {timeZone} durch die Zeitumstellung. Wählen Sie eine andere.',
  'range.fileSize': 'Wählen Sie eine Datei von höchstens {max} aus.',

  precision: ({ places }) =>
    places === '0'
      ? 'Lassen Sie die Nachkommastellen weg.'
      : `Verwenden Sie höchstens ${counted(places, 'Nachkommastelle', 'Nachkommastellen')}.`,
  'precision.integer': 'Geben Sie eine ganze Zahl ein.',
  'precision.float': 'Verwenden Sie weniger Ziffern: Diese Zahl lässt sich nicht exakt speichern.',
  'precision.minutes': 'Lassen Sie die Sekunden weg.',

  ambiguous: 'Das kann {first} oder {second} bedeuten. Geben Sie ein, was Sie meinen.',
  'ambiguous.date': 'Das kann der {first} oder der {second} sein. Schreiben Sie den Monat als Wort.',
  'ambiguous.calendar': 'Das Jahr {year} scheint zu einem anderen Kalender zu gehören. Prüfen Sie das Jahr.',
  'ambiguous.zone': 'Ergänzen Sie die Zeitzone, etwa UTC oder UTC+02:00.',
  'ambiguous.repeated': 'Diese Uhrzeit kommt in {timeZone} zweimal vor. Ergänzen Sie {first} oder {second}.',
  'ambiguous.repeatedKey': 'Dieses Feld wurde mehrmals mit verschiedenen Werten gesendet. Senden Sie nur einen.',
  'ambiguous.wire': 'Das kann ein Wert oder seine JSON-Form sein. Legen Sie das mit toStandardSchema() fest.',
  'ambiguous.list': 'Trennen Sie die Einträge mit Semikolons.',

  'limit.textLength': 'Verwenden Sie höchstens {limit} Zeichen.',
  'limit.exponent': 'Verwenden Sie einen Exponenten von höchstens {limit}.',
  'limit.rows': ({ limit }) => `Geben Sie höchstens ${items(limit)} an.`,
  'limit.issues': 'Es gibt weitere Fehler. Korrigieren Sie zuerst diese.',

  min: 'Geben Sie mindestens {min} ein.',
  'min.date': 'Geben Sie {min} oder später ein.',
  max: 'Geben Sie höchstens {max} ein.',
  'max.date': 'Geben Sie {max} oder früher ein.',
  greaterThan: 'Geben Sie mehr als {min} ein.',
  'greaterThan.date': 'Geben Sie einen späteren Zeitpunkt als {min} ein.',
  lessThan: 'Geben Sie weniger als {max} ein.',
  'lessThan.date': 'Geben Sie einen früheren Zeitpunkt als {max} ein.',
  between: 'Geben Sie einen Wert von {min} bis {max} ein.',
  'between.exclusive': 'Geben Sie einen Wert zwischen {min} und {max} ein, die Grenzen ausgenommen.',
  multipleOf: 'Geben Sie ein Vielfaches von {step} ein.',
  minLength: 'Verwenden Sie mindestens {min} Zeichen.',
  maxLength: 'Verwenden Sie höchstens {max} Zeichen.',
  minItems: ({ min }) => `Geben Sie mindestens ${items(min)} an.`,
  maxItems: ({ max }) => `Geben Sie höchstens ${items(max)} an.`,
  unique: 'Eintrag {position} wiederholt Eintrag {first}. Ändern oder entfernen Sie ihn.',
  pattern: 'Verwenden Sie das verlangte Format.',
  creditCard: 'Prüfen Sie die Kartennummer.',
  oneOf: 'Geben Sie einen dieser Werte ein: {values}.',
  equals: 'Geben Sie {value} ein.',
  'equals.field': 'Geben Sie dasselbe ein wie im Feld „{field}“.',
  notEquals: 'Geben Sie etwas anderes als {value} ein.',
  'notEquals.field': 'Geben Sie etwas anderes ein als im Feld „{field}“.',
  mustBeTrue: 'Setzen Sie hier ein Häkchen, um fortzufahren.',
  ensure: 'Prüfen Sie diese Eingabe.',
  must: 'Prüfen Sie diese Eingabe.',
  conformsTo: 'Prüfen Sie diese Eingabe.',
  serverCheck: 'Dieser Wert ist nicht verfügbar. Wählen Sie einen anderen.',
  item: 'Eintrag {position}: {message}',

  // For requests that the server refuses.
  'limit.bodySize': 'Das sind zu viele Daten. Senden Sie höchstens {limit} Byte.',
  'limit.entries': ({ limit }) => `Senden Sie höchstens ${counted(limit, 'Wert', 'Werte')}.`,
  'limit.depth': ({ limit }) => `Verschachteln Sie die Daten höchstens ${counted(limit, 'Ebene', 'Ebenen')} tief.`,
  'body.json': 'Senden Sie den Inhalt als gültiges JSON.',
  'body.duplicateKey': 'Der Schlüssel „{key}“ kommt in einem JSON-Objekt zweimal vor. Senden Sie ihn nur einmal.',
  'body.multipart': 'Der Multipart-Inhalt ist beschädigt oder unvollständig. Senden Sie ihn erneut.',
  'body.encoding': 'Die Anfrage enthält ungültige Bytes. Senden Sie den Text als UTF-8.',
  'body.interrupted': 'Die Daten sind nicht vollständig angekommen. Senden Sie sie erneut.',
  'body.contentType':
    'Senden Sie den Inhalt als application/json, application/x-www-form-urlencoded oder multipart/form-data.',
  'body.charset': 'Senden Sie den Text als UTF-8, nicht als {charset}.',
  'body.contentEncoding': 'Senden Sie den Inhalt unverändert, ohne die Kodierung {encoding}.',

  'ui.refused': '„{character}“ ist hier nicht erlaubt.',
  'ui.summary': 'Bitte prüfen Sie diese Eingaben:',
  'ui.submitFailed':
    'Das Formular konnte nicht gesendet werden. Ihre Eingaben bleiben erhalten; versuchen Sie es erneut.',
  'ui.changedSince':
    'Das Formular wurde wegen einer Eingabe abgelehnt, die Sie inzwischen geändert haben. Senden Sie es erneut.',
  'ui.unusable': 'Diese Eingabe ist nicht verwendbar. Geben Sie sie erneut ein.',
  'ui.checking': 'Wird geprüft…',
  'ui.choose': 'Bitte wählen…',
  'ui.picker': 'Kalender öffnen',
  'ui.yes': 'Ja',
  'ui.no': 'Nein',
  'ui.dateLetters': 'JMT',
};
