// What ikiwiki's htmlscrubber lets through, and the inert markup that Cardfile and its Markdown write.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const ELEMENTS = words(`
  a abbr acronym address area article aside audio b big blockquote br button canvas caption center cite code col
  colgroup datalist dd del details dfn dir div dl dt em fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6
  header hgroup hr i img input ins kbd label legend li map mark menu meter nav ol optgroup option p pre progress q rp rt
  ruby s samp section select small source span strike strong sub summary sup table tbody td textarea tfoot th thead time
  tr tt u ul var video`);

/** Any value of these is harmless. */
const PLAIN_ATTRIBUTES = words(`
  abbr accept accept-charset accesskey align alt aria-current aria-label autocomplete autofocus autoplay axis border
  cellpadding cellspacing char charoff charset checked class clear color cols colspan compact controls coords datetime
  dir disabled enctype end for form formenctype formmethod formnovalidate formtarget frame headers height hidden high
  hreflang hspace id ismap label lang list loop loopend loopstart low max maxlength media method min multiple muted name
  nohref noshade novalidate nowrap open optimum pattern placeholder playcount preload prompt pubdate readonly rel
  required rev reversed rows rowspan rules scope selected shape size span spellcheck start step summary tabindex target
  title type valign value vspace width`);

const ADDRESS_ATTRIBUTES = words("action cite formaction href longdesc poster src usemap");

const SCHEMES = words(`
  aaa aaas acap aim bitcoin bzr callto cap cid crid cvs darcs dav dict dns ed2k fax feed file fish ftp gg git go gopher
  h323 hg http https im imap irc ircs lastfm ldap ldaps magnet mailto mid mms msnim news nfs nntp notes pop pres rsync
  secondlife sftp sip sips skype smb sms snews snmp ssh svn tel telnet urn wais webcal xmpp ymsgr z39[.]50[rs]`);

/** A known scheme, a small picture, or an address with no scheme at all. */
const SAFE_ADDRESS = new RegExp(
  `^(?:(?:${SCHEMES.join("|")}):|data:image/(?:png|jpeg|gif)|[^:/?#]*(?:$|[/?#]))`,
  "i",
);

/** How `[[!img]]` scales and floats a picture, and how Markdown aligns a cell. */
const INERT_STYLE =
  /^(?:(?:max-(?:width|height): \d+px|(?:float: |text-align:)(?:left|center|right))(?:; |$))+$/;

/** By name, the values that an attribute may have, with their character references decoded. */
export const ATTRIBUTES: ReadonlyMap<string, RegExp> = new Map([
  ...PLAIN_ATTRIBUTES.map((name) => [name, /^/] as const),
  ...ADDRESS_ATTRIBUTES.map((name) => [name, SAFE_ADDRESS] as const),
  ["role", /^navigation$/],
  ["style", INERT_STYLE],
]);

export function isAddressAttribute(name: string): boolean {
  return ADDRESS_ATTRIBUTES.includes(name);
}
