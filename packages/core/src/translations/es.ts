import type { Catalog } from '../messages/catalog.ts';
import type { Messages } from '../messages/message.ts';

/** Whole millions take "de". */
function counted(count: string | undefined, one: string, other: string): string {
  if (count === '1') return `${count} ${one}`;
  return `${count} ${count !== '0' && Number(count) % 1e6 === 0 ? 'de ' : ''}${other}`;
}
const characters = (count?: string): string => counted(count, 'carácter', 'caracteres');
const items = (count?: string): string => counted(count, 'elemento', 'elementos');

/** The messages in Spanish, for the `messages` option. They are model-written; no native speaker has checked them. */
export const es: Readonly<Catalog> & Messages = {
  required: ({ label }) => `Complete ${label ? `el campo «${label}»` : 'este campo'}.`,

  'format.number': 'Introduzca un número como {example}.',
  'format.separators': 'Revise los separadores. Introduzca un número como {example}.',
  'format.currency': 'Introduzca el importe en {currency}.',
  'format.date': 'Introduzca una fecha como {example}.',
  'format.time': 'Introduzca una hora como {example}.',
  'format.dateTime': 'Introduzca una fecha y una hora como {example}.',
  'format.weekday': 'Esa fecha cae en otro día de la semana. Revise el día y la fecha.',
  'format.duration': 'Introduzca una duración como {example}.',
  'format.boolean': 'Introduzca «{yes}» o «{no}».',
  'format.char': 'Introduzca un solo carácter.',
  'format.choice': 'Elija una de estas opciones: {values}.',
  'format.character': 'Quite el carácter «{character}».',
  'format.email': 'Introduzca una dirección de correo como {example}.',
  'format.url': 'Introduzca una dirección web como {example}.',
  'format.uuid': 'Introduzca un identificador como {example}.',
  'format.ip': 'Introduzca una dirección IP como {example}.',
  'format.color': 'Introduzca un color como {example}.',
  'format.phone': 'Introduzca un número de teléfono como {example}.',
  'format.mask': 'Use el formato {example}.',
  'format.file': 'Elija un archivo.',
  'format.fileKind': 'Elija un archivo de este tipo: {accept}.',
  'format.custom': 'No se reconoce este texto. Revíselo.',
  'format.example': 'Introduzca un valor como {example}.',
  'format.kind': 'Envíe este valor como: {expected}.',

  range: 'Introduzca un número de {min} a {max}.',
  'range.float': 'Este número es demasiado grande o demasiado cercano a cero. Revíselo.',
  'range.month': 'El mes {month} no existe. Revise el mes.',
  'range.day': 'Ese mes no tiene día {day}. Revise el día.',
  'range.year': 'Introduzca un año del 1 al 9999.',
  'range.time': 'Esa hora no existe. Revísela.',
  'range.skipped': 'Esta hora no existe en {timeZone} por el cambio de hora. Elija otra.',
  'range.fileSize': 'Elija un archivo de {max} como máximo.',

  precision: ({ places }) =>
    places === '0' ? 'Quite los decimales.' : `Use como máximo ${counted(places, 'decimal', 'decimales')}.`,
  'precision.integer': 'Introduzca un número entero.',
  'precision.float': 'Use menos cifras: este número no se puede guardar con exactitud.',
  'precision.minutes': 'Quite los segundos.',

  ambiguous: 'Puede significar {first} o {second}. Introduzca el valor que desea.',
  'ambiguous.date': 'Puede ser el {first} o el {second}. Escriba el mes con letras.',
  'ambiguous.calendar': 'El año {year} parece de otro calendario. Revise el año.',
  'ambiguous.zone': 'Añada la zona horaria, por ejemplo UTC o UTC+02:00.',
  'ambiguous.repeated': 'Esta hora se repite en {timeZone}. Añada {first} o {second}.',
  'ambiguous.repeatedKey': 'Este campo se envió varias veces con valores distintos. Envíe solo uno.',
  'ambiguous.wire': 'Esto puede ser un valor o su forma JSON. Indique cuál con toStandardSchema().',
  'ambiguous.list': 'Separe los elementos con punto y coma.',

  'limit.textLength': ({ limit }) => `Use como máximo ${characters(limit)}.`,
  'limit.exponent': 'Use un exponente de {limit} como máximo.',
  'limit.rows': ({ limit }) => `Indique como máximo ${items(limit)}.`,
  'limit.issues': 'Hay más errores. Corrija primero estos.',

  min: 'Introduzca {min} o más.',
  'min.date': 'Introduzca {min} o un valor posterior.',
  max: 'Introduzca {max} o menos.',
  'max.date': 'Introduzca {max} o un valor anterior.',
  greaterThan: 'Introduzca un valor mayor que {min}.',
  'greaterThan.date': 'Introduzca un valor posterior a {min}.',
  lessThan: 'Introduzca un valor menor que {max}.',
  'lessThan.date': 'Introduzca un valor anterior a {max}.',
  between: 'Introduzca un valor de {min} a {max}.',
  'between.exclusive': 'Introduzca un valor entre {min} y {max}, sin incluirlos.',
  multipleOf: 'Introduzca un múltiplo de {step}.',
  minLength: ({ min }) => `Use al menos ${characters(min)}.`,
  maxLength: ({ max }) => `Use como máximo ${characters(max)}.`,
  minItems: ({ min }) => `Indique al menos ${items(min)}.`,
  maxItems: ({ max }) => `Indique como máximo ${items(max)}.`,
  unique: 'El elemento {position} repite el elemento {first}. Cámbielo o quítelo.',
  pattern: 'Use el formato requerido.',
  creditCard: 'Revise el número de la tarjeta.',
  oneOf: 'Introduzca uno de estos valores: {values}.',
  equals: 'Introduzca {value}.',
  'equals.field': 'Introduzca lo mismo que en el campo «{field}».',
  notEquals: 'Introduzca un valor distinto de {value}.',
  'notEquals.field': 'Introduzca un valor distinto al del campo «{field}».',
  mustBeTrue: 'Marque esta casilla para continuar.',
  ensure: 'Revise este dato.',
  must: 'Revise este dato.',
  conformsTo: 'Revise este dato.',
  serverCheck: 'Este valor no está disponible. Elija otro.',
  item: 'Elemento {position}: {message}',

  // For requests that the server refuses.
  'limit.bodySize': ({ limit }) => `Son demasiados datos. Envíe como máximo ${counted(limit, 'byte', 'bytes')}.`,
  'limit.entries': ({ limit }) => `Envíe como máximo ${counted(limit, 'valor', 'valores')}.`,
  'limit.depth': ({ limit }) => `Anide los datos en ${counted(limit, 'nivel', 'niveles')} como máximo.`,
  'body.json': 'Envíe el contenido como JSON válido.',
  'body.duplicateKey': 'La clave «{key}» aparece dos veces en un objeto JSON. Envíela una sola vez.',
  'body.multipart': 'El contenido multipart está dañado o incompleto. Envíelo de nuevo.',
  'body.encoding': 'La solicitud contiene bytes no válidos. Envíe el texto en UTF-8.',
  'body.interrupted': 'Los datos no llegaron completos. Envíelos de nuevo.',
  'body.contentType':
    'Envíe el contenido como application/json, application/x-www-form-urlencoded o multipart/form-data.',
  'body.charset': 'Envíe el texto en UTF-8, no en {charset}.',
  'body.contentEncoding': 'Envíe el contenido tal cual, sin la codificación {encoding}.',

  'ui.refused': '«{character}» no se admite aquí.',
  'ui.summary': 'Revise estos datos:',
  'ui.submitFailed': 'No se pudo enviar el formulario. Sus datos se conservan; inténtelo de nuevo.',
  'ui.changedSince': 'El formulario no se aceptó por un dato que usted ya ha cambiado. Envíelo de nuevo.',
  'ui.unusable': 'Este dato no se puede usar. Introdúzcalo de nuevo.',
  'ui.checking': 'Comprobando…',
  'ui.choose': 'Elegir…',
  'ui.picker': 'Abrir el calendario',
  'ui.yes': 'Sí',
  'ui.no': 'No',
  'ui.dateLetters': 'AMD',
};
