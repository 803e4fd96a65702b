import type { Catalog } from '../messages/catalog.ts';
import type { Messages } from '../messages/message.ts';

/** Zero takes the singular, and whole millions take "de". */
function counted(count: string | undefined, one: string, other: string): string {
  if (count === '0' || count === '1') return `${count} ${one}`;
  const link = other.startsWith('é') ? 'd’' : 'de ';
  return `${count} ${Number(count) % 1e6 === 0 ? link : ''}${other}`;
}
const characters = (count?: string): string => counted(count, 'caractère', 'caractères');
const items = (count?: string): string => counted(count, 'élément', 'éléments');

/** The messages in French, for the `messages` option. They are model-written; no native speaker has checked them. */
export const fr: Readonly<Catalog> & Messages = {
  required: ({ label }) => `Renseignez ${label ? `le champ «\u00a0${label}\u00a0»` : 'ce champ'}.`,

  'format.number': 'Saisissez un nombre, par exemple {example}.',
  'format.separators': 'Vérifiez les séparateurs. Saisissez un nombre, par exemple {example}.',
  'format.currency': 'Saisissez le montant en {currency}.',
  'format.date': 'Saisissez une date, par exemple {example}.',
  'format.time': 'Saisissez une heure, par exemple {example}.',
  'format.dateTime': 'Saisissez une date et une heure, par exemple {example}.',
  'format.weekday': 'Cette date tombe un autre jour de la semaine. Vérifiez le jour et la date.',
  'format.year': 'Ajoutez l’année, par exemple {example}.',
  'format.timeInDate': 'Retirez l’heure.',
  'format.zone': 'Retirez le fuseau horaire.',
  'format.zoneName': 'Indiquez le fuseau horaire par son décalage, par exemple UTC+01:00.',
  'format.range': 'Saisissez une seule heure, pas une plage horaire.',
  'format.duration': 'Saisissez une durée, par exemple {example}.',
  'format.unit': 'Ajoutez une unité, par exemple min ou h.',
  'format.boolean': 'Saisissez «\u00a0{yes}\u00a0» ou «\u00a0{no}\u00a0».',
  'format.char': 'Saisissez un seul caractère.',
  'format.choice': 'Choisissez l’une de ces options\u00a0: {values}.',
  'format.character': 'Supprimez le caractère «\u00a0{character}\u00a0».',
  'format.email': 'Saisissez une adresse e-mail, par exemple {example}.',
  'format.url': 'Saisissez une adresse web, par exemple {example}.',
  'format.uuid': 'Saisissez un identifiant, par exemple {example}.',
  'format.ip': 'Saisissez une adresse IP, par exemple {example}.',
  'format.color': 'Saisissez une couleur, par exemple {example}.',
  'format.phone': 'Saisissez un numéro de téléphone, par exemple {example}.',
  'format.extension': 'Retirez le numéro de poste.',
  'format.mask': 'Utilisez le format {example}.',
  'format.file': 'Choisissez un fichier.',
  'format.fileKind': 'Choisissez un fichier de ce type\u00a0: {accept}.',
  'format.custom': 'Ce texte n’est pas reconnu. Vérifiez-le.',
  'format.example': 'Saisissez une valeur, par exemple {example}.',
  'format.kind': 'Envoyez cette valeur sous la forme\u00a0: {expected}.',

  range: 'Saisissez un nombre compris entre {min} et {max}.',
  'range.float': 'Ce nombre est trop grand ou trop proche de zéro. Vérifiez-le.',
  'range.month': 'Le mois {month} n’existe pas. Vérifiez le mois.',
  'range.monthFirst': 'Il n’y a pas de mois {month}. Écrivez le mois avant le jour.',
  'range.dayFirst': 'Il n’y a pas de mois {month}. Écrivez le jour avant le mois.',
  'range.day': 'Ce mois n’a pas de jour {day}. Vérifiez le jour.',
  'range.year': 'Saisissez une année comprise entre 1 et 9999.',
  'range.time': 'Cette heure n’existe pas. Vérifiez-la.',
  'range.skipped':
    'Cette heure n’existe pas dans le fuseau {timeZone} en raison du changement d’heure. Choisissez-en une autre.',
  'range.fileSize': 'Choisissez un fichier de {max} au maximum.',

  precision: ({ places }) =>
    places === '0' ? 'Supprimez les décimales.' : `Utilisez au plus ${counted(places, 'décimale', 'décimales')}.`,
  'precision.integer': 'Saisissez un nombre entier.',
  'precision.float': 'Utilisez moins de chiffres\u00a0: ce nombre ne peut pas être conservé exactement.',
  'precision.minutes': 'Supprimez les secondes.',

  ambiguous: 'Cela peut signifier {first} ou {second}. Saisissez la valeur voulue.',
  'ambiguous.date': 'Il peut s’agir du {first} ou du {second}. Écrivez le mois en toutes lettres.',
  'ambiguous.calendar': 'L’année {year} semble appartenir à un autre calendrier. Vérifiez l’année.',
  'ambiguous.zone': 'Ajoutez le fuseau horaire, par exemple UTC ou UTC+02:00.',
  'ambiguous.repeated': 'Cette heure survient deux fois dans le fuseau {timeZone}. Ajoutez {first} ou {second}.',
  'ambiguous.repeatedKey': 'Ce champ a été envoyé plusieurs fois avec des valeurs différentes. N’en envoyez qu’une.',
  'ambiguous.wire': 'Cela peut être une valeur ou sa forme JSON. Précisez-le avec toStandardSchema().',
  'ambiguous.list': 'Séparez les éléments par des points-virgules.',

  'limit.textLength': ({ limit }) => `Utilisez au plus ${characters(limit)}.`,
  'limit.exponent': 'Utilisez un exposant de {limit} au maximum.',
  'limit.rows': ({ limit }) => `Indiquez au plus ${items(limit)}.`,
  'limit.issues': 'Il y a d’autres erreurs. Corrigez d’abord celles-ci.',

  min: 'Saisissez au moins {min}.',
  'min.date': 'Saisissez {min} ou une valeur ultérieure.',
  max: 'Saisissez au plus {max}.',
  'max.date': 'Saisissez {max} ou une valeur antérieure.',
  greaterThan: 'Saisissez une valeur supérieure à {min}.',
  'greaterThan.date': 'Saisissez une valeur postérieure à {min}.',
  lessThan: 'Saisissez une valeur inférieure à {max}.',
  'lessThan.date': 'Saisissez une valeur antérieure à {max}.',
  between: 'Saisissez une valeur comprise entre {min} et {max}.',
  'between.exclusive': 'Saisissez une valeur strictement comprise entre {min} et {max}.',
  multipleOf: 'Saisissez un multiple de {step}.',
  minLength: ({ min }) => `Utilisez au moins ${characters(min)}.`,
  maxLength: ({ max }) => `Utilisez au plus ${characters(max)}.`,
  minItems: ({ min }) => `Indiquez au moins ${items(min)}.`,
  maxItems: ({ max }) => `Indiquez au plus ${items(max)}.`,
  unique: 'L’élément {position} répète l’élément {first}. Modifiez-le ou supprimez-le.',
  pattern: 'Utilisez le format demandé.',
  creditCard: 'Vérifiez le numéro de carte.',
  oneOf: 'Saisissez l’une de ces valeurs\u00a0: {values}.',
  equals: 'Saisissez {value}.',
  'equals.field': 'Saisissez la même valeur que dans le champ «\u00a0{field}\u00a0».',
  notEquals: 'Saisissez une valeur autre que {value}.',
  'notEquals.field': 'Saisissez une valeur différente de celle du champ «\u00a0{field}\u00a0».',
  mustBeTrue: 'Cochez cette case pour continuer.',
  ensure: 'Vérifiez cette saisie.',
  must: 'Vérifiez cette saisie.',
  conformsTo: 'Vérifiez cette saisie.',
  serverCheck: 'Cette valeur n’est pas disponible. Choisissez-en une autre.',
  item: 'Élément {position}\u00a0: {message}',

  // For requests that the server refuses.
  'limit.bodySize': ({ limit }) =>
    `Ces données sont trop volumineuses. Envoyez au plus ${counted(limit, 'octet', 'octets')}.`,
  'limit.entries': ({ limit }) => `Envoyez au plus ${counted(limit, 'valeur', 'valeurs')}.`,
  'limit.depth': ({ limit }) => `Imbriquez les données sur ${counted(limit, 'niveau', 'niveaux')} au plus.`,
  'body.json': 'Envoyez le contenu en JSON valide.',
  'body.duplicateKey': 'La clé «\u00a0{key}\u00a0» figure deux fois dans un objet JSON. Ne l’envoyez qu’une fois.',
  'body.multipart': 'Le contenu multipart est endommagé ou incomplet. Renvoyez-le.',
  'body.encoding': 'La requête contient des octets non valides. Envoyez le texte en UTF-8.',
  'body.interrupted': 'Les données ne sont pas arrivées en entier. Renvoyez-les.',
  'body.contentType':
    'Envoyez le contenu en application/json, application/x-www-form-urlencoded ou multipart/form-data.',
  'body.charset': 'Envoyez le texte en UTF-8, et non en {charset}.',
  'body.contentEncoding': 'Envoyez le contenu tel quel, sans le codage {encoding}.',

  'ui.refused': '«\u00a0{character}\u00a0» n’est pas autorisé ici.',
  'ui.suggestions': 'Vouliez-vous dire {choices}\u00a0?',
  'ui.or': ' ou ',
  'ui.summary': 'Veuillez vérifier ces saisies\u00a0:',
  'ui.submitFailed': 'Le formulaire n’a pas pu être envoyé. Vos saisies sont conservées\u00a0; réessayez.',
  'ui.changedSince':
    'Le formulaire a été refusé à cause d’une saisie que vous avez modifiée depuis. Envoyez-le de nouveau.',
  'ui.unusable': 'Cette saisie est inutilisable. Saisissez-la de nouveau.',
  'ui.checking': 'Vérification…',
  'ui.choose': 'Choisir…',
  'ui.removeFile': 'Retirer',
  'ui.showPassword': 'Afficher',
  'ui.hidePassword': 'Masquer',
  'ui.charactersLeft': 'Caractères restants\u00a0: {count}',
  'ui.charactersOver': 'Caractères en trop\u00a0: {count}',
  'ui.picker': 'Ouvrir le calendrier',
  'ui.timePicker': 'Choisir une heure',
  'ui.yes': 'Oui',
  'ui.no': 'Non',
  'ui.dateLetters': 'AMJ',
};
